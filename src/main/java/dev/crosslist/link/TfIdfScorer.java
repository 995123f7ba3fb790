package dev.crosslist.link;

import dev.crosslist.compare.Evidence;
import dev.crosslist.link.blocking.Blocker;
import dev.crosslist.link.pairs.PairJoin;
import dev.crosslist.link.pairs.ParsedParty;
import dev.crosslist.link.pairs.ScoredPair;
import dev.crosslist.link.pairs.Thresholds;
import dev.crosslist.link.tfidf.BirthYearBlocking;
import dev.crosslist.link.tfidf.SimilarNames;
import dev.crosslist.link.tfidf.TfIdf;
import dev.crosslist.party.Party;
import io.javalin.http.Context;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Matches on names and birth years alone: the plain method, kept as a baseline. */
public record TfIdfScorer(double threshold, BirthYearBlocking birthYears)
    implements Scorer, Serializable {
  @Override
  public Thresholds thresholds() {
    return new Thresholds(threshold, threshold);
  }

  @Override
  public Blocker.Rules blocking() {
    return new Blocker.Rules(SimilarNames.all(threshold, birthYears), false);
  }

  @Override
  public boolean usesConstraints() {
    return false;
  }

  @Override
  public Dataset<Row> score(Dataset<Row> candidates, Dataset<Row> parties, Context context) {
    TfIdf tfIdf = context.tfIdf();
    return PairJoin.sizedFor(parties.sparkSession(), tfIdf.parties())
        .compare(
            candidates,
            parties,
            ScoredPair.class,
            party -> tfIdf.vectors(ParsedParty.of(party)),
            (left, right) ->
                List.of(score(left.entry().party(), right.entry().party(), left.closestTo(right))));
  }

  @Override
  public Dataset<Row> adjust(Dataset<Row> scored, ListSizes sizes) {
    return scored;
  }

  private ScoredPair score(Party left, Party right, TfIdf.Closest names) {
    boolean yearsAgree =
        left.birthYears().stream()
            .anyMatch(
                years -> right.birthYears().stream().anyMatch(others -> years.gap(others) == 0));
    double cosine = names.cosine();
    String reason =
        String.format(
            Locale.ROOT,
            "Names \"%s\" and \"%s\" have similarity %.2f%s",
            names.leftName(),
            names.rightName(),
            cosine,
            yearsAgree ? "; birth years agree" : "");
    Evidence evidence = new Evidence("name", names.leftName(), names.rightName(), cosine);
    return ScoredPair.of(
        left, right, cosine, cosine, thresholds().outcome(cosine), reason, List.of(evidence));
  }
}
