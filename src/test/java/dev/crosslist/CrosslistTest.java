package dev.crosslist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.crosslist.engine.Sparks;
import dev.crosslist.party.YearRange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.tools.ToolProvider;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrosslistTest {
  private static final Crosslist CROSSLIST = Crosslist.on(TestSpark.session());
  private static Set<Integer> cachedBefore;
  private static PartyList us;
  private static PartyList uk;

  @BeforeAll
  static void readTheSample() {
    cachedBefore = cached();
    us = CROSSLIST.readUs("data/sdn.xml");
    uk = CROSSLIST.readUk("data/UK-Sanctions-List.xml");
  }

  @AfterAll
  static void leavesNothingCached() {
    us.close();
    uk.close();
    assertThat(cached()).isSubsetOf(cachedBefore);
  }

  @Test
  void givesAListAsTheTablesWouldHoldIt() {
    assertThat(us.parties().where("source = 'US' and publication_date is not null").count())
        .isEqualTo(30);
    assertThat(uk.names().where("AliasType = 'Prime Alias'").count()).isGreaterThanOrEqualTo(27);
    assertThat(uk.publicationDate()).isPresent();
    assertThat(uk.warnings()).anyMatch(warning -> warning.contains("15/08/19yy"));
  }

  @Test
  void linksAndObeysDecisions(@TempDir Path folder) throws IOException {
    Path decisions =
        Files.writeString(
            folder.resolve("decisions.csv"),
            """
            uk_id,us_id,decision
            RUS9001,90001,same
            BEL9001,90002,different
            RUS0000,90001,same
            """);
    LinkOptions certain = LinkOptions.defaults().withThreshold(1);

    try (Linkage linkage = CROSSLIST.link(us, uk, certain.withDecisions(decisions.toString()))) {
      assertThat(pairs(linkage.matches()))
          .contains("RUS9001 90001")
          .doesNotContain("BEL9001 90002");
      assertThat(pairs(linkage.review()))
          .isNotEmpty()
          .doesNotContain("RUS9001 90001", "BEL9001 90002");
      assertThat(linkage.entities().selectExpr("explode(party_ids)").count()).isEqualTo(30 + 27);
      assertThat(linkage.warnings()).anyMatch(warning -> warning.contains("decisions.csv"));
    }
  }

  @Test
  void takesAScorerAndAThreshold() {
    LinkOptions options = LinkOptions.defaults().withScorer("tfidf").withThreshold(0.95);

    try (Linkage linkage = CROSSLIST.link(us, uk, options)) {
      assertThat(linkage.matches().select("score", "fullname_similarity").collectAsList())
          .isNotEmpty()
          .allMatch(row -> row.getDouble(0) >= 0.95 && row.getDouble(0) == row.getDouble(1));
    }
  }

  @Test
  void refusesOptionsAndListsThatDoNotFit() {
    LinkOptions defaults = LinkOptions.defaults();

    assertRefused(() -> CROSSLIST.link(uk, us), "the US list first");
    assertRefused(() -> CROSSLIST.link(List.of()), "at least one list");
    assertRefused(() -> CROSSLIST.link(List.of(us, uk, us)), "two lists with the code US");
    assertRefused(() -> CROSSLIST.read("U S", "data/sdn.xml"), "no list has the code");
    assertRefused(() -> CROSSLIST.read("UN", "data/sdn.xml"), "data/sdn.xml");
    assertRefused(() -> CROSSLIST.watchlist("UN", us.names()), "Choose another code");
    assertRefused(() -> CROSSLIST.link(us, uk, defaults.withThreshold(2)), "at most 1");
    assertRefused(() -> CROSSLIST.link(us, uk, defaults.withScorer("best")), "model or tfidf");
    assertRefused(() -> CROSSLIST.link(us, uk, defaults.withModel("none")), "none: no such file");
    assertRefused(() -> CROSSLIST.readUs("data/ConList.csv"), "data/ConList.csv");
  }

  @Test
  void unwrapsWhatATaskFoundWrong(@TempDir Path folder) throws IOException {
    String whole = Files.readString(Path.of("data/sdn.xml"));
    Path cut = Files.writeString(folder.resolve("cut.xml"), whole.substring(0, whole.length() / 2));

    assertRefused(() -> CROSSLIST.readUs(cut.toString()), "cut short");
  }

  @Test
  void theDocumentedJavaCompiles(@TempDir Path folder) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Examples.java"),
            """
            import dev.crosslist.*;
            import java.util.*;
            class Examples { void run(org.apache.spark.sql.SparkSession spark) { %s } }
            """
                .formatted(String.join("", Markdown.code(Path.of("docs/api.md"), "java"))));

    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
  }

  /** Sessions name it, although its package is internal. */
  @Test
  void theReleasedRegistratorStillTeachesKryoRecords() {
    SparkConf conf =
        new SparkConf(false)
            .set("spark.kryo.registrator", "dev.crosslist.engine.RecordRegistrator");
    YearRange record = new YearRange(1970, 1972);

    Kryo kryo = new KryoSerializer(conf).newKryo();
    Output bytes = new Output(100);
    kryo.writeObject(bytes, record);

    assertThat(kryo.readObject(new Input(bytes.toBytes()), YearRange.class)).isEqualTo(record);
  }

  private static void assertRefused(Runnable call, String cause) {
    assertThatThrownBy(call::run)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  private static List<String> pairs(Dataset<Row> matches) {
    return matches.select("uk_id", "us_id").collectAsList().stream()
        .map(row -> row.mkString(" "))
        .toList();
  }

  private static Set<Integer> cached() {
    return Set.copyOf(Sparks.context(TestSpark.session()).getPersistentRDDs().keySet());
  }
}
