package dev.crosslist.train;

import static java.util.Objects.requireNonNull;

import dev.crosslist.compare.NameKinds;
import dev.crosslist.engine.Progress;
import dev.crosslist.names.EditCosts;
import dev.crosslist.names.NameClassifier;
import dev.crosslist.names.NameFeature;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.NameModel;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.train.LabelledNames.Population;
import dev.crosslist.train.LabelledNames.Unlisted;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;

/**
 * Learns the name model: edit costs, word frequencies, then a calibrated classifier for each kind
 * of name. The same data give the same model.
 */
public final class NameTrainer {
  /** Bounds the pairs of one party's names. */
  private static final int MAX_NAMES = 12;

  // What a pair of words weighs beside one from a party's aliases.
  private static final double LABELLED = 3;
  private static final double GENERATED = 0.4;

  private static final int ROMANISATIONS_OF_A_NAME = 2;

  private NameTrainer() {}

  /** The model, and its cross-validated figures for the console. */
  public record Result(NameModel model, List<String> report) {}

  public static Result train(SparkSession spark, TrainingData data, Progress progress) {
    EditCosts edits = progress.stage("Learning edits", () -> EditLearner.learn(wordPairs(data)));
    List<Map<NameKind, List<Example>>> folds =
        progress.stage(
            "Comparing names",
            () ->
                IntStream.range(0, Split.FOLDS)
                    .parallel()
                    .mapToObj(fold -> examples(data, edits, fold))
                    .toList());
    return progress.stage("Fitting classifiers", () -> fit(spark, data, edits, folds));
  }

  private static Result fit(
      SparkSession spark,
      TrainingData data,
      EditCosts edits,
      List<Map<NameKind, List<Example>>> folds) {
    Map<NameKind, NameClassifier> classifiers = new EnumMap<>(NameKind.class);
    List<Example> all = new ArrayList<>();
    List<String> report = new ArrayList<>();
    for (NameKind kind : NameKind.values()) {
      List<Example> examples =
          folds.stream().flatMap(fold -> requireNonNull(fold.get(kind)).stream()).toList();
      ClassifierLearner learner = new ClassifierLearner(spark, examples);
      // One without each fold, and the last from all.
      List<NameClassifier> fitted =
          IntStream.rangeClosed(0, Split.FOLDS)
              .parallel()
              .mapToObj(absent -> learner.fit(fold -> fold != absent))
              .toList();
      Calibration calibration = new Calibration(kind, examples, fitted);
      classifiers.put(kind, calibration.applyTo(fitted.get(Split.FOLDS)));
      all.addAll(examples);
      report.add(
          "Against listed names of the kind "
              + kind.name().toLowerCase(Locale.ROOT)
              + ", cross-validated:");
      report.addAll(calibration.report());
    }
    NameClassifier pairs = Calibration.alertingFrom(0, ClassifierLearner.fitPairs(spark, all));
    return new Result(model(data, edits, fold -> true, classifiers, pairs), report);
  }

  private static Map<NameKind, List<Example>> examples(
      TrainingData data, EditCosts edits, int fold) {
    NameClassifier none =
        new NameClassifier(new double[NameFeature.values().length + 1][0], new double[0], 0);
    Map<NameKind, NameClassifier> untrained = new EnumMap<>(NameKind.class);
    for (NameKind kind : NameKind.values()) {
      untrained.put(kind, none);
    }
    NameMatcher matcher =
        new NameMatcher(model(data, edits, other -> other != fold, untrained, none));
    return new ExampleMaker(data, fold, matcher).make();
  }

  private static NameModel model(
      TrainingData data,
      EditCosts edits,
      IntPredicate folds,
      Map<NameKind, NameClassifier> classifiers,
      NameClassifier pairs) {
    return new NameModel(
        FrequencyLearner.ofPeople(data.publicNames(), rows(data, Population.WORLD_PEOPLE, folds)),
        FrequencyLearner.ofThings(
            rows(data, Population.WORLD_COMPANIES, folds),
            rows(data, Population.WORLD_SHIPS, folds),
            data.publicNames()),
        edits,
        classifiers,
        pairs);
  }

  private static List<Unlisted> rows(TrainingData data, Population population, IntPredicate folds) {
    return data.labels().of(population).stream()
        .filter(row -> folds.test(Split.foldOf(row.name())))
        .toList();
  }

  private static WordPairs wordPairs(TrainingData data) {
    WordPairs pairs = new WordPairs();
    LetterPerturber letters = new LetterPerturber(new Random(0));
    for (Party party : data.parties()) {
      NameKind kind = NameKinds.of(party.entityType());
      List<String> names = party.names().stream().map(Name::fullName).limit(MAX_NAMES).toList();
      for (int i = 0; i < names.size(); i++) {
        for (String other : names.subList(0, i)) {
          pairs.addNames(names.get(i), other, kind, 1);
        }
      }
      String name = names.get(0);
      for (int i = 0; i < ROMANISATIONS_OF_A_NAME && kind == NameKind.PERSON; i++) {
        pairs.addNames(name, letters.romanised(name), kind, GENERATED);
      }
    }
    for (LabelledNames.Spelling row : data.labels().spellings()) {
      data.namesOf(row.partyIds())
          .forEach(name -> pairs.addNames(name, row.name(), row.kind(), LABELLED));
    }
    pairs.addWikidata(data.publicNames());
    return pairs;
  }
}
