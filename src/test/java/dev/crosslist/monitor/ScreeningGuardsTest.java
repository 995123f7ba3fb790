package dev.crosslist.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.bulk.LastRow;
import dev.crosslist.bulk.Workplace;
import dev.crosslist.party.ListKind;
import dev.crosslist.snapshot.Edition;
import dev.crosslist.snapshot.Json;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules, with the shipped limits. GuardedScreeningTest feeds them from real files. */
class ScreeningGuardsTest {
  private static final String PASSED = "passed";

  private Map<String, Long> rowsBefore = Map.of("a.csv", 5L);
  private Map<String, Long> rows = rowsBefore;
  private Edition listsBefore = edition(100, "US", "2026-12-08");
  private Edition lists = listsBefore;
  private boolean listsChosen;
  private long left;
  private Closure.Kind closing;
  private List<LastRow> lastRows = List.of();
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "5, 5, 1, passed",
    "5, 4, 1, passed",
    "5, 3, 2, passed",
    "2, 1, 1, passed",
    "1000, 900, 100, passed",
    "1000, 5000, 100, passed",
    "0, 0, 0, passed",
    "1, 0, 1, The input has no rows",
    "5, 2, 3, 'shrunk by 60.0%, from 5 rows to 2'",
    "10, 5, 5, shrunk by 50.0%",
    "1000, 899, 101, shrunk by 10.1%",
    "5, 5, 5, 5 of the customers are no longer in the input",
    "1000, 1000, 101, Their keys may have changed"
  })
  void limitsWhatAnInputMayLose(long before, long now, long gone, String outcome) {
    rowsBefore = Map.of("a.csv", before);
    rows = Map.of("a.csv", now);
    left = gone;
    assertThat(outcome()).contains(outcome);
  }

  @Test
  void oneEmptyFileAmongSeveralCountsIfCustomersLeft() {
    rowsBefore = Map.of("a.csv", 1000L, "b.csv", 3L);
    rows = Map.of("a.csv", 1003L, "b.csv", 0L);
    assertThat(outcome()).isEqualTo(PASSED);
    left = 3;
    assertThat(outcome()).contains("b.csv has no rows. It had 3.");
  }

  @Test
  void aChangedLastRowIsACutOnlyIfAlertsClose() {
    lastRows = List.of(new LastRow("a.csv, line 5", false, "changed", List.of("Ann Lee")));
    assertThat(outcome()).isEqualTo(PASSED);
    assertThat(warnings).singleElement().asString().contains("line 5: the last row has changed");
    closing = Closure.Kind.CUSTOMER_LEFT;
    assertThat(outcome()).contains("line 5: the file seems to be cut short");
    lastRows = List.of(new LastRow("a.csv, line 5", false, "as before", List.of("Ann Lee")));
    assertThat(outcome()).isEqualTo(PASSED);
  }

  @Test
  void listsMustNotBeOlder() {
    lists = edition(200, "US", "2026-12-01");
    assertThat(outcome()).contains("US list is dated 2026-12-01, older than", "2026-12-08");

    lists = edition(50, "US", "2026-12-08");
    assertThat(outcome()).isEqualTo(PASSED);
    closing = Closure.Kind.DELISTED;
    assertThat(outcome()).contains("older than the previous run's");
    lists = edition(50, "US", null);
    assertThat(outcome()).contains("older than the previous run's");
    lists = edition(50, "US", "2026-12-09");
    assertThat(outcome()).isEqualTo(PASSED);
    lists = edition(200, "US", "2026-12-08");
    assertThat(outcome()).isEqualTo(PASSED);
  }

  @Test
  void aListMayBeLeftOutOnlyByChoice() {
    lists = edition(200, "UK", "2026-12-08");
    assertThat(outcome()).contains("The US list is missing");
    listsChosen = true;
    assertThat(outcome()).isEqualTo(PASSED);
  }

  private String outcome() {
    long before = rowsBefore.values().stream().mapToLong(Long::longValue).sum();
    PreviousRun previous =
        new PreviousRun(
            "earlier",
            Instant.EPOCH,
            Map.of(),
            rowsBefore,
            listsBefore,
            0.8,
            "build",
            Json.MAPPER.valueToTree(Map.of("rows", before)),
            Map.of(),
            null);
    try {
      ScreeningGuards.apply(
          Workplace.GUARDS,
          previous,
          new ScreeningGuards.Observed(rows, lastRows, lists, listsChosen, new Given()),
          warnings::add);
      return PASSED;
    } catch (ScreeningHeldBackException e) {
      return e.getMessage();
    }
  }

  private static Edition edition(long second, String code, String date) {
    LocalDate day = date == null ? null : LocalDate.parse(date);
    return new Edition(
        1,
        Instant.ofEpochSecond(second),
        "parties",
        List.of(new Edition.Source(code, day, 1, "list.xml", ListKind.SANCTIONS, false)));
  }

  private final class Given implements ScreeningGuards.Differences {
    @Override
    public long customersLeft() {
      return left;
    }

    @Override
    public long closed(Closure.Kind kind) {
      return kind == closing ? 1 : 0;
    }

    @Override
    public List<Closure> confirmedClosures() {
      return List.of();
    }

    @Override
    public ScreeningGuards.ChangedKey changedKey() {
      return null;
    }

    @Override
    public boolean rowChanged(String key) {
      return key.equals("changed");
    }

    @Override
    public boolean closesAlertOf(LastRow row) {
      return false;
    }
  }
}
