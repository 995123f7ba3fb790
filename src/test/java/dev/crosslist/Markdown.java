package dev.crosslist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The examples and links in the docs. */
public final class Markdown {
  private static final Pattern CODE = Pattern.compile("(?ms)^ *```(\\w*)\n(.*?)^ *```$");
  private static final Pattern LINK = Pattern.compile("]\\((?![a-z]+:)([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

  private Markdown() {}

  /** The page's code blocks in one language. There must be some. */
  public static List<String> code(Path page, String language) throws IOException {
    List<String> blocks =
        CODE.matcher(Files.readString(page))
            .results()
            .filter(block -> block.group(1).equals(language))
            .map(block -> block.group(2))
            .toList();
    assertThat(blocks).as("%s blocks in %s", language, page).isNotEmpty();
    return blocks;
  }

  /** The statements of the one SQL block that contains {@code words}. */
  public static List<String> statements(Path page, String words) throws IOException {
    List<String> blocks = code(page, "sql").stream().filter(sql -> sql.contains(words)).toList();
    assertThat(blocks).as("SQL with %s in %s", words, page).hasSize(1);
    return List.of(blocks.get(0).strip().split(";\\s*", 0));
  }

  /** Each relative link in the pages below {@code root} whose file or heading does not exist. */
  public static List<String> deadLinks(Path root) throws IOException {
    List<String> dead = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).sorted().toList()) {
        for (String link : groups(LINK, page)) {
          if (!resolves(page, link)) {
            dead.add(root.relativize(page) + ": " + link);
          }
        }
      }
    }
    return dead;
  }

  private static boolean resolves(Path page, String link) throws IOException {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
    return Files.exists(target)
        && (parts.length == 1
            || groups(HEADING, target).stream().map(Markdown::anchor).anyMatch(parts[1]::equals));
  }

  /** GitHub's rule. */
  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
  }

  private static List<String> groups(Pattern pattern, Path page) throws IOException {
    String prose = CODE.matcher(Files.readString(page)).replaceAll("");
    return pattern.matcher(prose).results().map(match -> match.group(1)).toList();
  }
}
