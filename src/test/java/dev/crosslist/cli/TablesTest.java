package dev.crosslist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.DuckDb;
import dev.crosslist.TestSpark;
import dev.crosslist.ftm.FtmEntity;
import dev.crosslist.lists.ListInfo;
import dev.crosslist.lists.Read;
import dev.crosslist.publish.tables.TableName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What readers find after two runs on the sample. */
class TablesTest {
  @TempDir static Path temp;
  private static Path out;
  private static Path nextUk;
  private static String summary;

  @BeforeAll
  static void runTwice() throws IOException {
    out = temp.resolve("sanctions 2026");
    nextUk = Runs.nextUk(temp);
    summary = Runs.run(Runs.US, nextUk, Runs.publishSample(out)).succeeded().out();
  }

  @Test
  void eachPartyHasOnePrimeAliasAndOneEntity() throws SQLException {
    List<String> parties = DuckDb.query(out, "SELECT party_id FROM 'parties/*.parquet'");

    assertThat(parties).hasSize(57).doesNotHaveDuplicates();
    assertThat(
            DuckDb.query(
                out, "SELECT party_id FROM 'names/*.parquet' WHERE AliasType = 'Prime Alias'"))
        .containsExactlyInAnyOrderElementsOf(parties);
    assertThat(DuckDb.query(out, "SELECT unnest(party_ids) FROM 'entities/*.parquet'"))
        .containsExactlyInAnyOrderElementsOf(parties);
  }

  @Test
  void theFollowTheMoneyFileHoldsTheEntitiesAndIsReadBackAsAList() throws Exception {
    List<String> entities =
        DuckDb.query(out, "SELECT entity_id, name, list_sort(party_ids) FROM 'entities/*.parquet'");
    Path file = out.resolve("entities.ftm.json");

    List<String> written = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      FtmEntity entity = FtmEntity.parse(line);
      List<String> referents =
          Streams.of(entity.json().get("referents")).map(JsonNode::asText).sorted().toList();
      written.add(entity.id() + "|" + entity.caption().orElseThrow() + "|" + referents);
    }
    assertThat(written).containsExactlyInAnyOrderElementsOf(entities);
    ListInfo readBack = Read.inSpark(file, "OWN").info();
    assertThat(readBack.parties()).isEqualTo(entities.size());
    assertThat(readBack.notes()).isEmpty();
  }

  @Test
  void duckDbReadsNestedColumns() throws SQLException {
    assertThat(
            DuckDb.query(
                out,
                """
            SELECT primary_name.name_parts[-1].part_value, dates_of_birth[1], addresses[1].city,
              id_documents[1].expiry_date, publication_date, typeof(sdn_entry_id), typeof(ingestion_timestamp)
            FROM 'parties/*.parquet' WHERE party_id = 'US-90001'"""))
        .containsExactly("VETLUGAROV|1968-03-14|Moscow|2026-05-12|2026-12-01|BIGINT|TIMESTAMP");
  }

  @ParameterizedTest
  @ValueSource(strings = {"matches", "review"})
  void theCsvFilesHoldTheTablesPairs(String table) throws SQLException, IOException {
    String pairs = "SELECT uk_id, us_id, uk_name, reason FROM '%s' ORDER BY ALL";

    assertThat(DuckDb.query(out, pairs.formatted(table + ".csv")))
        .isEqualTo(DuckDb.query(out, pairs.formatted(table + "/*.parquet")));
    assertThat(Files.readString(out.resolve(table + ".csv"))).startsWith("\uFEFFpair,uk_id,us_id,");
  }

  @Test
  void changesTellANewRefFromANewParty() throws SQLException {
    assertThat(
            DuckDb.query(
                out,
                "SELECT change, party_id, array_to_string(fields, ' '), other_party_id FROM 'changes/*.parquet'"))
        .map(row -> row.replace("null", ""))
        .containsExactlyInAnyOrder(
            "amended|UK-RUS9901|uk_id places_of_birth|UK-RUS9001",
            "removed|UK-DPR9101||",
            "unlinked|UK-DPR9101||US-90104",
            "added|UK-DPR9901||",
            "linked|UK-DPR9901||US-90104");
    assertThat(summary).contains("1 added, 1 removed, 1 amended, 1 linked, 1 unlinked");
  }

  @Test
  void theRowsDoNotDependOnThePartitioning() throws IOException {
    Path other = temp.resolve("in [five] partitions");
    SparkConf conf = TestSpark.session().sparkContext().conf();
    conf.set("spark.default.parallelism", "5");
    try {
      Runs.run(Runs.US, Runs.UK, other).succeeded();
      Runs.run(Runs.US, nextUk, other).succeeded();
    } finally {
      conf.remove("spark.default.parallelism");
    }

    assertThat(Runs.open(other).record().files())
        .hasSizeGreaterThan(Runs.open(out).record().files().size());
    for (TableName table : TableName.values()) {
      assertThat(Runs.rows(Runs.open(other).table(table)))
          .isEqualTo(Runs.rows(Runs.open(out).table(table)));
    }
    assertThat(other.resolve("matches.csv")).hasSameBinaryContentAs(out.resolve("matches.csv"));
  }

  @ParameterizedTest
  @EnumSource(TableName.class)
  void theManualNamesEveryColumn(TableName table) throws IOException {
    String manual = Files.readString(Path.of("docs/tables.md"));
    String heading = "\n## " + (table == TableName.REVIEW ? TableName.MATCHES : table).label();
    int start = manual.indexOf(heading);

    assertThat(manual.substring(start, manual.indexOf("\n## ", start + 1)))
        .contains(
            columns(Runs.open(out).table(table).schema()).map(name -> "`" + name + "`").toList());
  }

  @Test
  void theManualsQueriesFindRows() throws IOException, SQLException {
    List<String> queries =
        Pattern.compile("```sql\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("docs/tables.md")))
            .results()
            .map(block -> block.group(1))
            .toList();

    assertThat(queries).hasSizeGreaterThan(3);
    for (String query : queries) {
      assertThat(DuckDb.query(out, query)).as(query).isNotEmpty();
    }
  }

  @Test
  void theValidationQueriesRun() throws IOException {
    SparkSession spark = TestSpark.session().newSession();
    spark.conf().set("out", out.toString());
    List<List<Row>> results =
        Stream.of(Files.readString(Path.of("conf/validation.sql")).split(";\n"))
            .map(statement -> spark.sql(statement).collectAsList())
            .filter(rows -> !rows.isEmpty())
            .toList();

    assertThat(results).hasSize(6);
    assertThat(results.get(0).toString()).contains("[US,Individual,15]", "[UK,Vessel,3]");
    assertThat(results.get(3).toString()).isEqualTo("[[0,0,0]]");
    assertThat(results.get(4).toString()).contains("US-90001", "UK-RUS9901");
  }

  private static Stream<String> columns(DataType type) {
    if (type instanceof ArrayType array) {
      return columns(array.elementType());
    }
    return type instanceof StructType struct
        ? Stream.of(struct.fields())
            .flatMap(field -> Stream.concat(Stream.of(field.name()), columns(field.dataType())))
        : Stream.empty();
  }
}
