package dev.crosslist.names;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives each name of the form "servant of" one shape, whether it is written joined or apart. */
final class ServantNames {
  private static final String SERVANT = "abd";
  private static final Set<String> GOD = Set.of("allah", "alla", "ullah", "ollah", "allh", "llh");

  /** The article is spoken as the next sound before r, s, n, z and t. Abdullah stays whole. */
  private static final Pattern JOINED =
      Pattern.compile(
          "abd(?:[aeiou]|ou|oo)?"
              + "(?:l(?!l?[ao]+(?:[hyiej]|$)|l?h)|([rsnzt])(?=\\1)|(?=r[ae][hksuzb]|s[ae][lmt]))"
              + "(.{3,})");

  private ServantNames() {}

  /** Adds the token's word, or its two words, or joins it to the one before. */
  static void add(Token token, NameKind kind, Vocabulary vocabulary, List<Word> words) {
    String text = token.text();
    Writing writing = Writing.of(token.script());
    int last = words.size() - 1;
    Matcher joined = text.startsWith(SERVANT) ? JOINED.matcher(text) : null;
    if (joined != null && joined.matches()) {
      words.add(vocabulary.word(SERVANT, Writing.ALPHABET, kind));
      words.add(vocabulary.word(joined.group(2), writing, kind));
    } else if (last >= 0 && words.get(last).text.equals(SERVANT) && GOD.contains(text)) {
      words.set(last, vocabulary.word("abdullah", Writing.ALPHABET, kind));
    } else {
      words.add(vocabulary.word(text, writing, kind));
    }
  }
}
