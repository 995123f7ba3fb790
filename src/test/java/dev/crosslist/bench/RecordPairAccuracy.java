package dev.crosslist.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.ftm.FtmEntity;
import dev.crosslist.snapshot.Json;
import dev.crosslist.web.RecordComparison;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * Measures {@code POST /compare} on judged pairs of FollowTheMoney records.
 *
 * <p>Arguments: PAIRS.jsonl.gz [--errors]. A hash of the two ids splits the pairs in halves, and
 * only the errors of the development half are ever printed.
 */
public final class RecordPairAccuracy {
  private record Judged(boolean same, boolean match, boolean development) {}

  private RecordPairAccuracy() {}

  public static void main(String[] args) throws IOException {
    List<Judged> pairs = new ArrayList<>();
    try (InputStream in = new GZIPInputStream(Files.newInputStream(Path.of(args[0])))) {
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        pairs.add(judge(Json.MAPPER.readTree(line), args.length > 1));
      }
    }
    System.out.println(
        "pairs            count  precision recall     F1   at 86% positives: precision     F1");
    print("all", pairs);
    print("development half", pairs.stream().filter(Judged::development).toList());
    print("unread half", pairs.stream().filter(pair -> !pair.development).toList());
  }

  private static Judged judge(JsonNode pair, boolean showErrors) {
    FtmEntity left = FtmEntity.of(pair.get("left"));
    FtmEntity right = FtmEntity.of(pair.get("right"));
    RecordComparison answer = RecordComparison.of(left, right, RecordComparison.DEFAULT_PRIOR);
    Judged judged =
        new Judged(
            pair.get("judgement").asText().equals("positive"),
            answer.isMatch(),
            DigestUtils.sha256(left.id() + " " + right.id())[0] % 2 == 0);
    if (showErrors && judged.development && judged.same != judged.match) {
      System.out.printf(
          "%s %s %s %s: %s%n",
          judged.same ? "MISSED" : "FALSE", left.id(), right.id(), answer.score(), answer.reason());
      answer
          .evidence()
          .forEach(
              item ->
                  System.out.printf(
                      "  %6.2f %s: %.70s | %.70s%n",
                      item.weight(), item.field(), item.leftValue(), item.rightValue()));
    }
    return judged;
  }

  /** Recall does not depend on the share of positives. Precision is reweighted by that share. */
  private static void print(String name, List<Judged> pairs) {
    double share = pairs.stream().filter(Judged::same).count() / (double) pairs.size();
    double recall = matchRate(pairs, true);
    double falseRate = matchRate(pairs, false);
    double precision = precision(share, recall, falseRate);
    double reweighted = precision(RecordComparison.DEFAULT_PRIOR, recall, falseRate);
    System.out.printf(
        Locale.ROOT,
        "%-16s %5d %10.3f %6.3f %6.3f %29.3f %6.3f%n",
        name,
        pairs.size(),
        precision,
        recall,
        f1(precision, recall),
        reweighted,
        f1(reweighted, recall));
  }

  private static double matchRate(List<Judged> pairs, boolean same) {
    return pairs.stream()
        .filter(pair -> pair.same == same)
        .mapToInt(pair -> pair.match ? 1 : 0)
        .average()
        .orElseThrow();
  }

  private static double precision(double share, double recall, double falseRate) {
    return share * recall / (share * recall + (1 - share) * falseRate);
  }

  private static double f1(double precision, double recall) {
    return 2 * precision * recall / (precision + recall);
  }
}
