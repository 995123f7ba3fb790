package dev.crosslist.index.names;

import dev.crosslist.names.CleanedName;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.TokenizedName;
import dev.crosslist.names.Word.ScriptType;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Resolves each distinct word once. When it is full it starts afresh, and the common words are soon
 * back. Thread-safe; two threads may resolve the same word.
 */
final class WordDictionary {
  /** On average. They take as much memory as the words do. */
  private static final long POSTINGS_PER_WORD = 90;

  private final int capacity;
  private final BiFunction<String, ScriptType, IndexWord> resolver;

  /** How many more postings its words may keep. */
  private final AtomicLong sparePostings;

  private final List<Map<String, IndexWord>> byScript =
      Stream.of(ScriptType.values())
          .<Map<String, IndexWord>>map(script -> new ConcurrentHashMap<>())
          .toList();

  /** {@code capacity} is the most words of one script. */
  WordDictionary(int capacity, BiFunction<String, ScriptType, IndexWord> resolver) {
    this.capacity = capacity;
    this.resolver = resolver;
    this.sparePostings = new AtomicLong(POSTINGS_PER_WORD * capacity);
  }

  NameTerms terms(TokenizedName name, NameKind kind) {
    CleanedName cleaned =
        new CleanedName(name, kind, text -> word(text, ScriptType.ALPHABET).phoneticKey);
    IndexWord[] words = new IndexWord[cleaned.size()];
    for (int i = 0; i < words.length; i++) {
      words[i] = word(cleaned.word(i), cleaned.script(i));
    }
    return new NameTerms(cleaned, words, this);
  }

  /** Whether a word may keep so many postings, which then count as kept. */
  boolean reserve(int postings) {
    return sparePostings.get() > 0 && sparePostings.addAndGet(-postings) > 0;
  }

  void clear() {
    byScript.forEach(Map::clear);
    sparePostings.set(POSTINGS_PER_WORD * capacity);
  }

  private IndexWord word(String text, ScriptType script) {
    Map<String, IndexWord> known = byScript.get(script.ordinal());
    IndexWord word = known.get(text);
    if (word == null) {
      word = resolver.apply(text, script);
      if (known.size() >= capacity) {
        clear();
      }
      known.put(word.text, word);
    }
    return word;
  }
}
