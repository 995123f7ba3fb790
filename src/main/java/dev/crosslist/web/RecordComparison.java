package dev.crosslist.web;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.compare.Comparison;
import dev.crosslist.compare.ComparisonVector;
import dev.crosslist.compare.Evidence;
import dev.crosslist.compare.Model;
import dev.crosslist.compare.ModelFile;
import dev.crosslist.compare.NameKinds;
import dev.crosslist.compare.Profile;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.ftm.FtmEntity;
import dev.crosslist.ftm.FtmNames;
import dev.crosslist.ftm.PartyReader;
import dev.crosslist.ftm.PartySchema;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.screen.Hit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The answer of {@code POST /compare}: two FollowTheMoney entities, judged by the linker's model.
 *
 * <p>The model was trained on the candidate pairs of blocking, of which few are matches. Pairs that
 * someone asks about were picked as look-alikes. So the intercept gets the prior correction of
 * logistic regression: logit(score) = model's log-odds + logit(prior) - logit(candidates' rate).
 *
 * @param evidence weights in log-odds, which add up to logit(score)
 */
public record RecordComparison(
    double score, boolean isMatch, double prior, String reason, List<Evidence> evidence) {
  static final List<String> FIELDS = List.of("left", "right", "prior");

  /** The share of matches among the look-alikes that OpenSanctions' analysts have judged. */
  public static final double DEFAULT_PRIOR = 0.86;

  /** The share of matches among the candidate pairs of the lists that the model was trained on. */
  private static final double CANDIDATE_RATE = 0.15;

  /** The work grows with the product of the two records' sizes. */
  private static final int MAX_VALUES = 2000;

  /** Above a query's limit, since registers hold some very long names. */
  private static final int MAX_NAME_LENGTH = 2000;

  private static final Model MODEL = ModelFile.shipped();
  private static final Comparison COMPARISON = new Comparison(NameMatcher.shipped());

  static RecordComparison of(JsonNode body) {
    JsonNode prior = body.path("prior");
    if (body.hasNonNull("prior") && !(prior.doubleValue() > 0 && prior.doubleValue() < 1)) {
      throw new BadInputException("prior must be a number above 0 and below 1");
    }
    return of(entity(body, "left"), entity(body, "right"), prior.asDouble(DEFAULT_PRIOR));
  }

  /** Ids and referents play no part. */
  public static RecordComparison of(FtmEntity left, FtmEntity right, double prior) {
    PartyType leftType = type(left, right);
    PartyType rightType = type(right, left);
    ComparisonVector found = COMPARISON.between(profile(left, leftType), profile(right, rightType));
    List<Evidence> evidence = new ArrayList<>(found.evidence(MODEL));
    double intercept =
        evidence.get(0).weight() + Model.logOdds(prior) - Model.logOdds(CANDIDATE_RATE);
    String reason = found.reason(MODEL);
    if (FtmNames.of(left, leftType).isEmpty() || FtmNames.of(right, rightType).isEmpty()) {
      // The model's intercept stands for names that do not agree, which is not known here.
      intercept = Model.logOdds(prior);
      evidence.removeIf(item -> item.field().equals("name") || item.field().equals("weak_alias"));
      reason =
          "A record has no name, so the score rests on the "
              + Text.listed(
                  evidence.stream().map(item -> item.field().replace('_', ' ')).distinct().toList())
              + " alone";
    }
    evidence.set(0, new Evidence("prior", null, null, intercept));
    double score =
        Hit.rounded(Model.probability(evidence.stream().mapToDouble(Evidence::weight).sum()));
    return new RecordComparison(score, score >= 0.5, prior, reason, evidence);
  }

  private static FtmEntity entity(JsonNode body, String side) {
    try {
      FtmEntity entity = RequestEntity.read(body.path(side), MAX_VALUES);
      if (PartySchema.of(entity).isEmpty()) {
        throw new BadInputException(
            "the schema must be one of "
                + Text.listed(Stream.of(PartySchema.values()).map(PartySchema::label).toList()));
      } else if (FtmNames.of(entity, PartyType.ENTITY).stream()
          .anyMatch(name -> name.fullName().length() > MAX_NAME_LENGTH)) {
        throw new BadInputException(
            "a name is longer than " + Text.count(MAX_NAME_LENGTH) + " characters");
      }
      return entity;
    } catch (BadInputException e) {
      throw new BadInputException(side, String.valueOf(e.getMessage()));
    }
  }

  /** A LegalEntity may be a person or an organisation, and so is read as what the other is. */
  private static PartyType type(FtmEntity entity, FtmEntity other) {
    return PartySchema.of(entity)
        .flatMap(PartySchema::type)
        .or(
            () ->
                PartySchema.of(other)
                    .flatMap(PartySchema::type)
                    .filter(type -> type == PartyType.INDIVIDUAL || type == PartyType.ENTITY))
        .orElseGet(() -> PartySchema.typeByNames(entity, other));
  }

  private static Profile profile(FtmEntity entity, PartyType type) {
    Party party = PartyReader.read(entity, type, "", (kind, value) -> {});
    return new Profile(party, NameKinds.parse(party.strongNames(), type));
  }
}
