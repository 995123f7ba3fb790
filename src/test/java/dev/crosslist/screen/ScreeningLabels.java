package dev.crosslist.screen;

import dev.crosslist.compare.NameKinds;
import dev.crosslist.dates.WrittenDates;
import dev.crosslist.files.Input;
import dev.crosslist.names.NameKind;
import dev.crosslist.party.Party;
import dev.crosslist.train.DataFolder;
import dev.crosslist.train.LabelledNames;
import dev.crosslist.train.LabelledNames.Spelling;
import dev.crosslist.train.LabelledNames.Unlisted;
import dev.crosslist.train.NamePerturber;
import dev.crosslist.train.Perturbation;
import dev.crosslist.train.Split;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Screens labelled names without a type. Each gives the score of the alert that counts, or 0. */
public record ScreeningLabels(Screener screener) {
  private static final int MIN_LETTERS = 10;

  public static LabelledNames read(Path folder, Split split) throws IOException {
    return LabelledNames.read(
        new DataFolder(
            file -> {
              String name = folder.resolve(file).toString();
              return new Input(name, () -> new FileInputStream(name));
            }),
        split);
  }

  /** Against the US list alone. */
  public double[] found(List<Spelling> spellings, NameKind kind) {
    return spellings.stream()
        .filter(row -> row.kind() == kind)
        .mapToDouble(
            row ->
                best(
                    Listing.query(row.name(), "source", Party.US),
                    hit -> row.partyIds().contains(hit.partyId())))
        .toArray();
  }

  public double[] byName(List<Unlisted> rows) {
    return rows.parallelStream()
        .mapToDouble(row -> best(Query.named(row.name()), hit -> true))
        .toArray();
  }

  public double[] withBirthDate(List<Unlisted> rows) {
    return rows.parallelStream()
        .filter(row -> WrittenDates.birthDate(row.birthDate()).isPresent())
        .mapToDouble(
            row -> best(Listing.query(row.name(), "birth_date", row.birthDate()), hit -> true))
        .toArray();
  }

  /** The primary names of ten letters or more, of parties in the test split. */
  public double[] exact(List<Party> parties) {
    return heldOut(parties)
        .mapToDouble(party -> onParty(party.primaryName().fullName(), party))
        .toArray();
  }

  /** As {@link #exact}, for a sample of the names that the perturbation can change. */
  public double[] perturbed(
      Perturbation perturbation, List<Party> parties, LabelledNames labels, int count) {
    Random random = new Random(1);
    NamePerturber perturber = new NamePerturber(screener.matcher(), labels.unlistedNames(), random);
    List<Party> shuffled = new ArrayList<>(heldOut(parties).toList());
    Collections.shuffle(shuffled, random);
    return shuffled.stream()
        .flatMap(
            party ->
                perturber
                    .apply(
                        perturbation,
                        party.primaryName().fullName(),
                        NameKinds.of(party.entityType()))
                    .map(name -> onParty(name, party))
                    .stream())
        .limit(count)
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  public static double shareFrom(double threshold, double[] scores) {
    return Arrays.stream(scores).filter(s -> s >= threshold).count() / (double) scores.length;
  }

  /**
   * US parties only, as a UK party of the test split may have lent its name to training as a US
   * one.
   */
  private static Stream<Party> heldOut(List<Party> parties) {
    return parties.stream()
        .filter(party -> party.source().equals(Party.US) && Split.of(party.partyId()) == Split.TEST)
        .filter(
            party ->
                party.primaryName().fullName().chars().filter(Character::isLetter).count()
                    >= MIN_LETTERS);
  }

  private double onParty(String name, Party party) {
    return best(Query.named(name), hit -> hit.partyId().equals(party.partyId()));
  }

  private double best(Query query, Predicate<Hit> counts) {
    return screener.alerts(query).stream().filter(counts).mapToDouble(Hit::score).max().orElse(0);
  }
}
