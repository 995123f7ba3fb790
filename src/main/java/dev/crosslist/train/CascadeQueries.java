package dev.crosslist.train;

import static dev.crosslist.train.Choices.pick;
import static dev.crosslist.train.DataFolder.cell;

import dev.crosslist.compare.NameKinds;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.train.LabelledNames.Population;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names that {@link CascadeTrainer} screens. None is of the test split. */
public final class CascadeQueries {
  private static final int REGISTER_NAMES = 100_000;
  private static final int RECOMBINED_NAMES = 50_000;
  private static final int NAMES_IN_EACH_SCRIPT = 2_000;
  private static final int PERTURBATIONS_OF_A_PARTY = 2;

  private CascadeQueries() {}

  /** By group: names that few lists hold, and spellings of listed ones. */
  public static Map<String, List<String>> read(TrainingData data, DataFolder labels)
      throws IOException {
    Random random = new Random(0);
    List<String> unlisted = new ArrayList<>();
    for (Population population : Population.values()) {
      data.labels().of(population).forEach(row -> unlisted.add(row.name()));
    }
    unlisted.addAll(column(labels, "world_chess_players.csv.gz", "name"));
    unlisted.addAll(column(labels, "world_russian_companies.csv.gz", "name_ru"));
    List<String> register = column(labels, "world_register.csv.gz", "name");
    Stream.generate(() -> pick(register, random)).limit(REGISTER_NAMES).forEach(unlisted::add);
    List<String> words =
        data.labels().of(Population.WORLD_PEOPLE).stream()
            .flatMap(row -> Stream.of(row.name().split(" +")))
            .toList();
    addRecombined(words, RECOMBINED_NAMES, random, unlisted);
    for (PublicNames.Language language : PublicNames.Language.values()) {
      addRecombined(nativeWords(data, language), NAMES_IN_EACH_SCRIPT, random, unlisted);
    }
    return new TreeMap<>(
        Map.of(
            "Unlisted names",
            unlisted.stream().distinct().toList(),
            "Listed names",
            listed(data, random).stream().distinct().toList()));
  }

  private static List<String> listed(TrainingData data, Random random) {
    List<String> names = new ArrayList<>();
    data.labels().spellings().forEach(row -> names.add(row.name()));
    NamePerturber perturber =
        new NamePerturber(NameMatcher.shipped(), data.labels().unlistedNames(), random);
    List<Perturbation> perturbations = List.of(Perturbation.values());
    for (Party party : data.parties()) {
      List<Name> own = party.strongNames();
      for (int i = 0; i < PERTURBATIONS_OF_A_PARTY; i++) {
        perturber
            .apply(
                pick(perturbations, random),
                pick(own, random).fullName(),
                NameKinds.of(party.entityType()))
            .ifPresent(names::add);
      }
    }
    return names;
  }

  /** Each word about as often as the square root of its count. */
  private static List<String> nativeWords(TrainingData data, PublicNames.Language language) {
    return data.publicNames().of(language).stream()
        .flatMap(token -> Stream.generate(token::nativeForm).limit((long) Math.sqrt(token.count())))
        .toList();
  }

  /** Adds names of two or three random words. */
  private static void addRecombined(
      List<String> words, int count, Random random, List<String> names) {
    for (int i = 0; i < count && !words.isEmpty(); i++) {
      names.add(
          Stream.generate(() -> pick(words, random))
              .limit(2 + random.nextInt(2))
              .collect(Collectors.joining(" ")));
    }
  }

  private static List<String> column(DataFolder folder, String file, String column)
      throws IOException {
    return folder.rows(file, column).stream()
        .map(row -> cell(row, column))
        .filter(name -> Split.of(name) == Split.TRAINING)
        .toList();
  }
}
