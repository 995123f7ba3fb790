package dev.crosslist.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import com.esotericsoftware.kryo.io.Output;
import dev.crosslist.bulk.RowDigest;
import dev.crosslist.monitor.DigestBucket.Change;
import dev.crosslist.monitor.DigestBucket.Upgraded;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** One key through several runs. Release 71dc47b logged its row under the digest 1. */
class DigestBucketTest {
  private final List<Change> log = new ArrayList<>(List.of(new Change("k", 1, true, true)));
  private List<Upgraded> upgraded = List.of();
  private DigestBucket.Totals totals;

  @Test
  void anUpgradedRowIsLoggedOnlyWhenItChanges() {
    assertThat(run(true, own(2, 1), owner(7))).isEmpty();
    assertThat(run(false, own(2, 1), owner(7))).isEmpty();
    assertThat(run(false, own(3, 1), owner(7))).containsExactly("+3", "-1");
    assertThat(run(false, own(3, 1), owner(8))).containsExactly("+8");
    assertThat(upgraded).isEmpty();
    assertThat(run(false)).containsExactly("-3", "-8");
    assertThat(totals.left()).isOne();
    assertThat(run(false)).isEmpty();
    assertThat(totals.left()).isZero();
  }

  @Test
  void aChangeInWhatTheReleaseReadIsLoggedAtTheUpgrade() {
    assertThat(run(true, own(5, 4))).containsExactly("+5", "-1");
  }

  @Test
  void soIsARowThatCanNoLongerBeScreenedInFull() {
    assertThat(run(true, new RowDigest("k", 2, false, 1L, false, false, null)))
        .containsExactly("+2", "-1");
  }

  @Test
  void anOwnerRepeatsNoKeyButNeedsACustomer() {
    run(false, own(1, 1), owner(7));
    assertThat(totals.repeated().count() + totals.orphaned().count()).isZero();
    assertThat(run(false, own(1, 1), own(1, 1), owner(7))).isEmpty();
    assertThat(totals.repeated()).isEqualTo(new DigestBucket.Keys(1, "k"));
    run(false, owner(7));
    assertThat(totals.orphaned()).isEqualTo(new DigestBucket.Keys(1, "k"));
  }

  private static RowDigest own(long digest, long basicDigest) {
    return new RowDigest("k", digest, true, basicDigest, false, false, null);
  }

  private static RowDigest owner(long digest) {
    return new RowDigest("k", digest, true, null, true, false, null);
  }

  private List<String> run(boolean upgrading, RowDigest... rows) {
    Output block = new Output(64, -1);
    List.of(rows).forEach(row -> DigestBucket.write(row, block));
    log.forEach(change -> change.writeTo(block));
    upgraded.forEach(row -> row.writeTo(block));
    DigestBucket bucket = new DigestBucket(upgrading);
    bucket.add(block.toBytes());
    List<Change> changes = new ArrayList<>();
    upgraded = new ArrayList<>();
    totals = bucket.compare(changes::add, upgraded::add, note -> {});
    log.addAll(changes);
    return changes.stream().map(change -> (change.added() ? "+" : "-") + change.digest()).toList();
  }
}
