package dev.crosslist.lists.ofac.csv;

import dev.crosslist.files.Input;
import dev.crosslist.files.TableRow;
import dev.crosslist.files.Text;
import dev.crosslist.lists.FileHead;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the files that belong with a main file. The SDN set and the CONS_ set may share a folder.
 */
final class SideFiles {
  private static final Pattern ROLE_OR_EXTENSION =
      Pattern.compile("(?i)sdn|prim|alt|add|comments|\\.[a-z]{2,4}\\b");
  private static final Pattern TABLE = Pattern.compile("(?i).*\\.(?:csv|tsv|txt|pip|xlsx|gz|zip)");

  private SideFiles() {}

  static boolean isNamedLikeOne(Input main, Input file) {
    return Part.SIDES.stream().anyMatch(part -> part.isNamedBy(file))
        && TABLE.matcher(file.fileName()).matches()
        && isConsolidated(main) == isConsolidated(file);
  }

  /** By content. Names only settle which set a file is of. */
  static List<Input> among(List<Input> neighbours, Input main) throws IOException {
    Map<Part, List<Input>> byPart = new EnumMap<>(Part.class);
    for (Input file : neighbours) {
      boolean ofOtherSet =
          isConsolidated(file) != isConsolidated(main)
              && Part.SIDES.stream().anyMatch(part -> part.isNamedBy(file));
      if (!ofOtherSet && !file.name().equals(main.name())) {
        part(file, main)
            .ifPresent(part -> byPart.computeIfAbsent(part, unused -> new ArrayList<>()).add(file));
      }
    }
    return byPart.values().stream().map(candidates -> choose(candidates, main)).toList();
  }

  /** A failed download under a side file's own name must not pass for an absent file. */
  private static Optional<Part> part(Input file, Input main) throws IOException {
    FileHead head = FileHead.of(file);
    Optional<Part> part = Part.of(head).filter(Part.SIDES::contains);
    if (part.isEmpty()
        && Text.tidy(head.text()) != null
        && isNamedLikeOne(main, file)
        && edition(file).equals(edition(main))) {
      throw file.fault("named as a side file of OFAC's CSV set, but it holds something else");
    }
    return part;
  }

  private static Input choose(List<Input> candidates, Input main) {
    List<Input> best =
        candidates.size() == 1
            ? candidates
            : candidates.stream().filter(file -> edition(file).equals(edition(main))).toList();
    if (best.size() != 1) {
      String names = candidates.stream().map(Input::fileName).collect(Collectors.joining(", "));
      throw main.fault(
          "cannot tell which of " + names + " belongs to it. Give the set its own folder");
    }
    return best.get(0);
  }

  /** What "sdn (2).csv" and "ALT (2).CSV" have in common. */
  private static String edition(Input file) {
    return TableRow.key(ROLE_OR_EXTENSION.matcher(file.fileName()).replaceAll(""));
  }

  private static boolean isConsolidated(Input file) {
    return file.fileName().toLowerCase(Locale.ROOT).contains("cons");
  }
}
