package dev.crosslist.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.crosslist.Folders;
import dev.crosslist.Script;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.lists.Samples;
import dev.crosslist.publish.tables.RejectedRow;
import dev.crosslist.publish.tables.TableName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs with rejected records, over folders that the first release wrote without that table. */
class RejectedRunTest {
  @TempDir Path temp;

  @Test
  void manyHoldTheRunBackAndNoneReadsAsADelisting() throws IOException {
    Path out = Release.FIRST.copy("parquet", temp);
    String runId = Runs.open(out).record().runId();
    String damaged = usList().replaceAll("(<sdnEntry>\\s*<uid>)(9000[1-6])", "$1x$2");

    Script.Result held = run(damaged, out);

    assertThat(held.status()).isEqualTo(3);
    assertThat(held.err())
        .contains("The US list has 6 rejected records", "line 8: uid is", "--force")
        .doesNotContain("shrunk");
    assertThat(Runs.open(out).record().runId()).isEqualTo(runId);
    assertThat(Runs.rows(Runs.open(out).table(TableName.REJECTED))).isEmpty();

    String garbled = damaged.replace("</sdnList>", "<sdnEntry><uid>?</uid></sdnEntry></sdnList>");
    assertThat(run(without("90007", garbled), out, "--force").succeeded().out())
        .contains("7 rejected, 7 carried over");
    assertThat(Runs.rows(Runs.open(out).table(TableName.REJECTED))).hasSize(7);
    assertThat(removed(out)).doesNotContain("US-9000");

    // Six records are mended. The garbled one is not new, so it cannot be the party that left
    // since.
    String mended = without("90008", without("90007", garbled.replace("<uid>x", "<uid>")));
    assertThat(run(mended, out).succeeded().out()).contains("1 rejected, 1 carried over");
    assertThat(removed(out)).isEqualTo("[{\"party_id\":\"US-90008\"}]");
  }

  @Test
  void aDeltaFolderGainsTheTableUnlessTheUserHasAFolderOfThatName() throws IOException {
    Path out = Release.FIRST.copy("delta", temp);
    Path own = Folders.write(out.resolve("rejected/mine.parquet"), "mine");
    String damaged = usList().replace("<uid>90001<", "<uid>x<");

    assertThat(run(damaged, out, "--format=delta").err()).contains("mine.parquet", "in the way");
    Files.delete(own);
    // Two other odd records that must pass through linking and publishing.
    Path csl =
        Folders.write(
            temp.resolve("csl.csv"),
            Files.readString(Samples.CSL_CSV)
                .replace("THOMAS ALBERT QUENNERLY,,", "Address 01,,\"Unit 9, Kowloon, HK\""));
    run(damaged.replace("<uid>90003<", "<uid>90002<"), out, "--format=delta", "--list=CSL=" + csl)
        .succeeded();

    assertThat(Frames.collect(Runs.open(out).table(TableName.REJECTED), RejectedRow.class))
        .extracting(RejectedRow::source, RejectedRow::line, RejectedRow::cause)
        .containsExactly(tuple("US", 8L, "uid is \"x\", not a number"));
    assertThat(removed(out)).doesNotContain("US-90001");
    assertThat(Runs.rows(Runs.open(out).table(TableName.ENTITIES).select("party_ids")).toString())
        .contains("US-90002-repeat-2", "CSL-b2");
  }

  private static String usList() throws IOException {
    return Files.readString(Release.FIRST.file("sdn.xml"))
        .replaceFirst("<Record_Count>\\d+</Record_Count>", "");
  }

  private static String without(String uid, String list) {
    return list.replaceFirst("(?s)<sdnEntry>\\s*<uid>" + uid + "<.*?</sdnEntry>", "");
  }

  private static String removed(Path out) throws IOException {
    return Runs.rows(
            Runs.open(out).table(TableName.CHANGES).where("change = 'removed'").select("party_id"))
        .toString();
  }

  private Script.Result run(String us, Path out, Object... flags) throws IOException {
    return Runs.run(
        Files.writeString(temp.resolve("sdn.xml"), us),
        Release.FIRST.file("UK-Sanctions-List.xml"),
        out,
        flags);
  }
}
