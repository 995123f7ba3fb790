package dev.crosslist.train;

import static dev.crosslist.train.Choices.pick;

import dev.crosslist.compare.NameKinds;
import dev.crosslist.index.names.Candidate;
import dev.crosslist.index.names.Cascade;
import dev.crosslist.index.names.NameSearch;
import dev.crosslist.index.names.Shortlist;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatch;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;
import dev.crosslist.names.TokenizedName;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.train.Example.Group;
import dev.crosslist.train.LabelledNames.Population;
import dev.crosslist.train.LabelledNames.Unlisted;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Makes the examples of one fold. Its matcher must have frequencies without that fold's names:
 * otherwise "all its words are known" would tell an unlisted name from a listed one.
 */
final class ExampleMaker {
  /** One query in so many also meets the looser hits of /screen, which need a score too. */
  private static final int WIDE_SEARCH = 8;

  private static final int WIDE_PARTIES = 4;

  /** The cascade is fitted to the name model, and so can play no part in training it. */
  private static final Cascade.Test ALL = Cascade.NONE.reaching(0);

  /** How much of both names must pair for an alias to count as a spelling of another name. */
  private static final double ALIAS_SHARE = 0.45;

  private static final List<Perturbation> SAME_PARTY =
      Stream.of(Perturbation.values()).filter(Perturbation::isSameParty).toList();

  /** What may have happened to a name before another perturbation does. */
  private static final List<Perturbation> COMMON_CHANGES =
      List.of(
          Perturbation.PART_OMITTED,
          Perturbation.PART_OMITTED,
          Perturbation.SURNAME_FIRST,
          Perturbation.ROMANISATION);

  /** What the listed name may have instead of the query. */
  private static final List<Perturbation> BOTH_WAYS =
      List.of(Perturbation.BOILERPLATE, Perturbation.UNIT, Perturbation.COMMON_PART_OMITTED);

  private static final List<Perturbation> RESPELLINGS =
      List.of(
          Perturbation.TYPO,
          Perturbation.ROMANISATION,
          Perturbation.ROMANISATION,
          Perturbation.DIGIT_FOR_LETTER);

  private static final List<Perturbation> RARELY_APPLICABLE =
      List.of(
          Perturbation.COMMON_PART_OMITTED,
          Perturbation.ROMANISATION,
          Perturbation.PART_OMITTED,
          Perturbation.TRADE_WORD,
          Perturbation.OTHER_NUMBER,
          Perturbation.TRUNCATED,
          Perturbation.NUMERAL,
          Perturbation.TRANSLATED,
          Perturbation.SHORT_NAME_TYPO,
          Perturbation.OTHER_SYLLABLE);

  private final TrainingData data;
  private final int fold;
  private final NameMatcher matcher;
  private final Random random;
  private final NamePerturber perturber;

  /** Draws on listed names, so that a replaced word is of the same cultures. */
  private final NamePerturber relatives;

  private final NameSearch index;
  private final Map<NameKind, List<Example>> examples = new EnumMap<>(NameKind.class);

  ExampleMaker(TrainingData data, int fold, NameMatcher matcher) {
    this.data = data;
    this.fold = fold;
    this.matcher = matcher;
    this.random = new Random(fold);
    this.perturber = new NamePerturber(matcher, data.labels().unlistedNames(), random);
    this.relatives = new NamePerturber(matcher, data.primaryNames(), random);
    this.index = new NameSearch(data.listed(), matcher);
  }

  Map<NameKind, List<Example>> make() {
    addLabelled();
    for (Population population : Population.values()) {
      data.labels().of(population).stream()
          .filter(row -> Split.foldOf(row.name()) == fold)
          .forEach(row -> addUnlisted(population, row));
    }
    data.parties().stream()
        .filter(party -> Split.foldOf(party.partyId()) == fold)
        .forEach(this::addListed);
    return examples;
  }

  private void addLabelled() {
    for (LabelledNames.Spelling row : data.labels().spellings()) {
      if (Split.foldOf(row.partyIds().get(0)) == fold) {
        Stream<NameMatch> matches = compare(data.namesOf(row.partyIds()), row.name(), row.kind());
        add(row.kind(), Group.SPELLINGS, matches);
      }
    }
    for (LabelledNames.Pair pair : data.labels().pairs()) {
      if (Split.foldOf(pair.one()) == fold) {
        Group group = pair.match() ? Group.MATCHING_PAIRS : Group.OTHER_PAIRS;
        Stream<NameMatch> bothWays =
            Stream.concat(
                compare(List.of(pair.one()), pair.other(), pair.kind()),
                compare(List.of(pair.other()), pair.one(), pair.kind()));
        add(pair.kind(), group, bothWays);
      }
    }
  }

  /**
   * Unlisted names are perturbed too, or the perturbation itself would pass for a sign of a match.
   */
  private void addUnlisted(Population population, Unlisted row) {
    boolean hard = population == Population.WORLD_PEOPLE && row.isOfHardCountry();
    for (NameKind kind : NameKind.values()) {
      add(
          kind,
          hard ? Group.HARD_COUNTRIES : Group.of(population),
          search(row.name(), kind, party -> true, random.nextInt(WIDE_SEARCH) == 0));
    }
    perturber
        .apply(pick(SAME_PARTY, random), row.name(), population.kind)
        .ifPresent(
            name -> {
              for (NameKind kind : NameKind.values()) {
                add(
                    kind,
                    Group.UNLISTED_PERTURBED,
                    search(name, kind, party -> true, random.nextInt(WIDE_SEARCH) == 0));
              }
            });
  }

  private void addListed(Party party) {
    NameKind kind = NameKinds.of(party.entityType());
    List<String> names = party.strongNames().stream().map(Name::fullName).toList();
    String name = pick(names, random);
    List<String> others = names.stream().filter(other -> !other.equals(name)).toList();
    List<NameMatch> spellings =
        compare(others, name, kind)
            .filter(match -> Math.min(match.listedShare(), match.queryShare()) >= ALIAS_SHARE)
            .toList();
    if (!spellings.isEmpty()) {
      add(kind, Group.ALIASES, spellings.stream());
    }
    Predicate<Party> another =
        other -> other.source().equals(party.source()) && !other.partyId().equals(party.partyId());
    String query =
        random.nextBoolean()
            ? name
            : perturber.apply(pick(RESPELLINGS, random), name, kind).orElse(name);
    // Firms of one group share their rare word, and an alert on a sister firm is a small fault.
    if (kind != NameKind.ORGANISATION || random.nextInt(3) == 0) {
      add(
          kind,
          Group.OTHER_PARTIES,
          search(query, kind, another, kind == NameKind.VESSEL || random.nextInt(3) == 0));
    }
    // There are few ships, so each serves more often.
    int oneIn = kind == NameKind.VESSEL ? 1 : 6;
    for (Perturbation perturbation : Perturbation.values()) {
      if (RARELY_APPLICABLE.contains(perturbation) || random.nextInt(oneIn) == 0) {
        addPerturbed(perturbation, random.nextBoolean() ? names.get(0) : pick(names, random), kind);
      }
    }
  }

  private void addPerturbed(Perturbation perturbation, String listed, NameKind kind) {
    String start = listed;
    // Another party's name is respelt too, or a respelling would pass for a sign of a match.
    if (!perturbation.isSameParty() && random.nextBoolean()) {
      start = perturber.apply(pick(RESPELLINGS, random), listed, kind).orElse(listed);
    } else if (perturbation != Perturbation.TRUNCATED
        && random.nextInt(perturbation == Perturbation.ROMANISATION ? 2 : 4) == 0) {
      start = perturber.apply(pick(COMMON_CHANGES, random), listed, kind).orElse(listed);
    }
    Group group = Group.of(perturbation);
    (perturbation.isSameParty() ? perturber : relatives)
        .apply(perturbation, start, kind)
        .map(
            name ->
                perturbation.isSameParty() || random.nextInt(4) > 0
                    ? name
                    : perturber.apply(Perturbation.EXTRA_TEXT, name, kind).orElse(name))
        .ifPresent(
            name -> {
              add(kind, group, compare(List.of(listed), name, kind));
              if (BOTH_WAYS.contains(perturbation)) {
                add(kind, group, compare(List.of(name), listed, kind));
              }
            });
  }

  private Stream<NameMatch> compare(List<String> listed, String query, NameKind kind) {
    ParsedName parsed = matcher.parse(query, kind);
    return listed.stream().map(name -> matcher.compare(matcher.parse(name, kind), parsed));
  }

  private Stream<NameMatch> search(
      String query, NameKind kind, Predicate<Party> admitted, boolean wide) {
    List<NameMatch> matches = new ArrayList<>();
    Shortlist.Choice compare =
        (candidate, bearer) -> {
          Party party = data.listed().get(candidate.party(bearer));
          if (admitted.test(party) && !party.names().get(candidate.place(bearer)).isWeak()) {
            matches.add(candidate.compare().match());
          }
        };
    TokenizedName tokens = new TokenizedName(query);
    Shortlist shortlist =
        new Shortlist(party -> admitted.test(data.listed().get(party)), WIDE_PARTIES);
    for (Candidate candidate :
        wide
            ? index.search(tokens, kind, ALL, 2, shortlist)
            : index.candidates(tokens, kind, ALL)) {
      for (int bearer = 0; bearer < candidate.bearerCount(); bearer++) {
        compare.accept(candidate, bearer);
      }
    }
    shortlist.forEachBest(compare);
    return matches.stream().filter(match -> wide || match.isClassified() || match.score() > 0);
  }

  private void add(NameKind kind, Group group, Stream<NameMatch> matches) {
    List<float[]> candidates = new ArrayList<>();
    boolean equal = false;
    for (NameMatch candidate : matches.toList()) {
      if (candidate.isClassified()) {
        candidates.add(narrowed(candidate.features()));
      } else {
        equal |= candidate.score() >= NameMatcher.ALERT_THRESHOLD;
      }
    }
    examples
        .computeIfAbsent(kind, absent -> new ArrayList<>())
        .add(new Example(group, fold, candidates, equal));
  }

  private static float[] narrowed(double[] features) {
    float[] narrow = new float[features.length];
    for (int i = 0; i < narrow.length; i++) {
      narrow[i] = (float) features[i];
    }
    return narrow;
  }
}
