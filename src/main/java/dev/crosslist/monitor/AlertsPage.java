package dev.crosslist.monitor;

import static org.apache.spark.sql.functions.col;

import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.crosslist.bulk.Customer;
import dev.crosslist.bulk.SharedScreener;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import dev.crosslist.publish.report.CompactJson;
import dev.crosslist.publish.report.Page;
import dev.crosslist.snapshot.Edition;
import dev.crosslist.snapshot.Json;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** alerts.html: the alerts that are not closed, as far as they fit, those to decide first. */
record AlertsPage(
    String runId, Instant startedAt, String input, Edition edition, List<String> warnings) {
  static final int MAX_ALERTS = 5_000;

  private static final String TEMPLATE = "/dev/crosslist/monitor/alerts.html";

  private record Stored(String state) {}

  /** An alert and its parties, each as JSON. */
  private record Item(String alert, List<String> parties) {}

  private record Shown(
      String alertId,
      String revision,
      String status,
      String cause,
      Instant firstSeen,
      @Nullable String note,
      @Nullable String decidedBy,
      String customerKey,
      String customerName,
      String role,
      String title,
      @Nullable String stake,
      List<Customer> screened,
      String entityId,
      List<String> partyIds,
      List<Alert.PartyHit> hits) {}

  private record Data(
      AlertsPage run,
      AlertCounts counts,
      @JsonRawValue String alerts,
      @JsonRawValue String parties) {}

  void write(Alerts alerts, Broadcast<SharedScreener> lists, Location file) throws IOException {
    Dataset<Row> first =
        alerts
            .rows()
            .where(col("status").notEqual(AlertStatus.CLOSED.label()))
            .select("state")
            .limit(MAX_ALERTS);
    List<String> shown = new ArrayList<>();
    Set<String> parties = new LinkedHashSet<>();
    for (Item item :
        Frames.collect(
            Frames.map(
                first,
                Stored.class,
                Item.class,
                row -> item(Alert.fromJson(row.state), Entities.of(lists.value()))),
            Item.class)) {
      shown.add(item.alert);
      parties.addAll(item.parties);
    }
    Data data =
        new Data(
            this,
            alerts.counts(),
            "[" + String.join(",", shown) + "]",
            "[" + String.join(",", parties) + "]");
    file.write(Page.around(TEMPLATE, Json.MAPPER.writeValueAsString(data)));
  }

  private static Item item(Alert alert, Entities entities) throws IOException {
    List<Party> parties =
        alert.facts().parties().stream()
            .flatMap(listing -> entities.find(listing).stream())
            .map(LinkedParty::party)
            .toList();
    Involvement who = alert.match().involvement();
    Decision decision = alert.decision();
    Shown shown =
        new Shown(
            alert.alertId(),
            alert.revisionId(),
            alert.status().label(),
            alert.cause(),
            alert.firstSeen(),
            decision == null ? null : decision.note(),
            decision == null ? null : decision.decidedBy(),
            alert.customerKey(),
            who.customerName(),
            who.role(),
            who.title(),
            who.stake(),
            alert.facts().screened(),
            alert.match().entityId(),
            parties.stream().map(Party::partyId).toList(),
            alert.match().hits());
    return new Item(
        Json.MAPPER.writeValueAsString(shown), parties.stream().map(CompactJson::of).toList());
  }
}
