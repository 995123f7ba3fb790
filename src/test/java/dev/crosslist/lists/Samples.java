package dev.crosslist.lists;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.party.Party;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/** The invented lists: the sample in data/, and parts of it in every other format. */
public final class Samples {
  public static final Path SDN_XML = Path.of("data/sdn.xml");
  public static final Path UK_XML = Path.of("data/UK-Sanctions-List.xml");
  public static final Path CONLIST_CSV = Path.of("data/ConList.csv");

  public static final Path UN_XML = Path.of("data/un-consolidated.xml");
  private static final Path FIXTURES = Path.of("src/test/resources/lists");
  public static final Path ADVANCED = FIXTURES.resolve("advanced.xml");
  public static final Path ENHANCED = FIXTURES.resolve("enhanced.xml");
  public static final Path CSV_SET = FIXTURES.resolve("us");
  public static final Path UK_CSV = FIXTURES.resolve("UK-Sanctions-List.csv");
  public static final Path CONLIST_29 = FIXTURES.resolve("ConList-29-columns.csv");
  public static final Path CONLIST_XML = FIXTURES.resolve("ConList-since-2022.xml");
  public static final Path CONLIST_OLD_XML = FIXTURES.resolve("ConList-before-2022.xml");
  public static final Path EU_XML = FIXTURES.resolve("eu.xml");
  public static final Path CANADA_XML = FIXTURES.resolve("canada.xml");
  public static final Path AUSTRALIA_CSV = FIXTURES.resolve("australia.csv");
  public static final Path CSL_CSV = FIXTURES.resolve("csl.csv");

  private Samples() {}

  public static List<Path> all() {
    return List.of(
        SDN_XML,
        ADVANCED,
        ENHANCED,
        CSV_SET.resolve("sdn.csv"),
        UK_XML,
        UK_CSV,
        CONLIST_CSV,
        CONLIST_29,
        CONLIST_XML,
        CONLIST_OLD_XML,
        UN_XML,
        EU_XML,
        CANADA_XML,
        AUSTRALIA_CSV,
        CSL_CSV);
  }

  public static String source(Path list) {
    String name = list.getFileName().toString();
    return switch (name) {
      case "un-consolidated.xml" -> "UN";
      case "eu.xml" -> "EU";
      case "canada.xml" -> "CA";
      case "australia.csv" -> "AU";
      case "csl.csv" -> "CSL";
      default -> name.matches("(UK-|ConList).*") ? Party.UK : Party.US;
    };
  }

  /** The primary name and the aliases, with "weak" before those that are. */
  public static List<String> names(Party party) {
    return party.names().stream()
        .map(name -> (name.isWeak() ? "weak " : "") + name.fullName())
        .toList();
  }

  /** Each identifier's kind and number. */
  public static List<String> numbers(Party party) {
    return party.idDocuments().stream()
        .map(id -> id.idType().label() + " " + id.idNumber())
        .toList();
  }

  public static Read read(Path list) throws IOException {
    return Read.of(list, source(list));
  }

  /** Writes a changed copy of a UTF-8 sample, and reads that. */
  public static Read edited(Path list, Path folder, UnaryOperator<String> edit) throws IOException {
    String text = Files.readString(list);
    String changed = edit.apply(text);
    assertThat(changed).as("the edit changes the sample").isNotEqualTo(text);
    return read(Files.writeString(folder.resolve(list.getFileName()), changed));
  }

  public static Path copyOfCsvSet(Path folder) throws IOException {
    for (String name : List.of("sdn.csv", "alt.csv", "add.csv", "sdn_comments.csv")) {
      Files.copy(CSV_SET.resolve(name), folder.resolve(name));
    }
    return folder;
  }
}
