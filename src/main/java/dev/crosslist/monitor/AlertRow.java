package dev.crosslist.monitor;

import dev.crosslist.bulk.Customer;
import dev.crosslist.monitor.Facts.Listing;
import dev.crosslist.screen.ListedFinding;
import dev.crosslist.snapshot.Json;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code alerts}.
 *
 * @param state the whole {@link Alert} as JSON, which is all that the next run reads
 */
record AlertRow(
    AlertStatus status,
    String alertId,
    @Nullable AlertStatus decision,
    @Nullable String note,
    @Nullable String decidedBy,
    String customerKey,
    String customerName,
    List<String> customerBirthDates,
    List<String> customerCountries,
    List<String> customerNumbers,
    String entityId,
    List<String> partyIds,
    String primaryName,
    String matchedName,
    String entityType,
    List<String> datesOfBirth,
    List<String> nationalities,
    List<String> numbers,
    List<String> programs,
    List<String> aliases,
    double score,
    String reason,
    String cause,
    Instant firstSeen,
    String revision,
    String kind,
    String role,
    @Nullable String stake,
    String participantName,
    List<String> participantBirthDates,
    List<String> participantCountries,
    List<String> participantNumbers,
    String state) {

  static AlertRow of(Alert alert) throws IOException {
    Facts facts = alert.facts();
    Listing best = facts.parties().get(0);
    List<String> names = facts.ofEntity(Listing::names);
    Involvement who = alert.match().involvement();
    Decision decision = alert.decision();
    return new AlertRow(
        alert.status(),
        alert.alertId(),
        decision == null ? null : decision.verdict(),
        decision == null ? null : decision.note(),
        decision == null ? null : decision.decidedBy(),
        alert.customerKey(),
        who.customerName(),
        Involvement.values(who.customers(), Customer::birthDates),
        Involvement.values(who.customers(), Customer::countries),
        Involvement.values(who.customers(), Customer::numbers),
        alert.match().entityId(),
        facts.partyIds(),
        names.get(0),
        alert.match().best().matchedName(),
        best.type(),
        facts.ofEntity(Listing::birthDates),
        facts.ofEntity(Listing::nationalities),
        facts.ofEntity(Listing::numbers),
        facts.ofEntity(Listing::programs),
        names.subList(1, names.size()),
        alert.match().best().score(),
        alert.match().best().reason(),
        alert.cause(),
        alert.firstSeen(),
        alert.revisionId(),
        ListedFinding.KIND,
        who.role(),
        who.stake(),
        Involvement.nameOf(facts.screened()),
        Involvement.values(facts.screened(), Customer::birthDates),
        Involvement.values(facts.screened(), Customer::countries),
        Involvement.values(facts.screened(), Customer::numbers),
        Json.MAPPER.writeValueAsString(alert));
  }
}
