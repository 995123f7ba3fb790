package dev.crosslist.names;

import dev.crosslist.names.Tokenizer.Token;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The first step of parsing, which a name that is parsed as several kinds needs only once. */
public final class TokenizedName {
  private static final Pattern SINGLE_QUOTED = Pattern.compile("(?<= )'([^']+)'(?=$|[ ,.)])");

  private final String text;
  private final List<Token> tokens;
  private final String letters;

  public TokenizedName(String text) {
    List<Token> all = Tokenizer.split(text);
    StringBuilder joined = new StringBuilder(text.length());
    for (Token token : all) {
      joined.append(token.text());
    }
    this.text = text;
    this.tokens = all;
    this.letters = joined.toString();
  }

  public String text() {
    return text;
  }

  List<Token> tokens() {
    return tokens;
  }

  String letters() {
    return letters;
  }

  /** Single quotes are quotes only for an organisation. Elsewhere they are letters, as in 'Abd. */
  public TokenizedName forKind(NameKind kind) {
    return kind == NameKind.ORGANISATION && text.contains(" '")
        ? new TokenizedName(SINGLE_QUOTED.matcher(text).replaceAll("\"$1\""))
        : this;
  }

  /** Names of equal tokens compare alike as listed names, whatever their capitals and accents. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TokenizedName name && tokens.equals(name.tokens);
  }

  @Override
  public int hashCode() {
    return letters.hashCode();
  }
}
