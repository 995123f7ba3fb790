package dev.crosslist.bulk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crosslist.bulk.Caveats.Caveat;
import dev.crosslist.bulk.RowQueries.Queries;
import dev.crosslist.bulk.RowQueries.RowQuery;
import dev.crosslist.party.DateSpan;
import dev.crosslist.screen.Hit;
import dev.crosslist.screen.Qualifiers;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.Screener;
import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.FieldColumns;
import dev.crosslist.tabular.RowNames;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Digests or screens the rows of one batch. A row's index is its place in the batch, from 0. */
final class RowScreener {
  private static final int KEY_BYTES = 12;
  private static final Comparator<HitRow> HIGHEST_FIRST =
      Comparator.comparingDouble(HitRow::score).reversed();

  private final RowQueries reader;
  private final Batch.Origin origin;
  private final long batchId;
  private final long firstRowNumber;
  private final Caveats caveats = new Caveats();
  private final MessageDigest sha256 = DigestUtils.getSha256Digest();

  RowScreener(RowQueries reader, Batch.Origin origin, long firstRowNumber) {
    this.reader = reader;
    this.origin = origin;
    this.batchId = origin.batchId();
    this.firstRowNumber = firstRowNumber;
  }

  long firstRowNumber() {
    return firstRowNumber;
  }

  /** Of the rows so far. */
  Caveats caveats() {
    return caveats;
  }

  RowDigest digest(Row row, int index, Predicate<Query> filter) {
    Queries queries = queries(row, index);
    boolean complete = queries.fault() == null;
    boolean candidate = false;
    StringBuilder text = new StringBuilder(128).append(complete);
    for (RowQuery each : queries.queries()) {
      append(each, text);
      candidate = candidate || filter.test(each.query());
    }
    long digest = ByteBuffer.wrap(sha256.digest(text.toString().getBytes(UTF_8))).getLong();
    return new RowDigest(key(row, queries), digest, complete, candidate, batchId, index);
  }

  /** Empty for a row that was screened in full and has no hit. */
  Optional<ScreenedRow> screen(Row row, int index, Screener screener) {
    Queries queries = queries(row, index);
    boolean severalNames = RowNames.areSeveral(origin.layout());
    Map<String, HitRow> byParty = new LinkedHashMap<>();
    for (RowQuery each : queries.queries()) {
      String number = each.query().id();
      if (each.furtherNumber() && number != null && !screener.isListed(number)) {
        continue;
      }
      for (Hit hit : screener.alertsAndDiscounted(each.query())) {
        byParty.merge(
            hit.partyId(),
            HitRow.of(hit, severalNames ? each.columns() : null),
            BinaryOperator.minBy(HIGHEST_FIRST));
      }
    }
    if (byParty.isEmpty() && queries.fault() == null) {
      return Optional.empty();
    }
    return Optional.of(
        new ScreenedRow(
            firstRowNumber + index,
            key(row, queries),
            Customer.of(queries.queries()),
            byParty.values().stream().sorted(HIGHEST_FIRST).toList(),
            queries.fault()));
  }

  private Queries queries(Row row, int index) {
    FieldColumns layout = origin.layout();
    if (layout.has(Field.KEY) && layout.value(Field.KEY, row) == null) {
      caveats.note(Caveat.BLANK_KEY, "row " + (firstRowNumber + index));
    }
    String fault = origin.faults().get(index);
    if (fault != null) {
      return new Queries(List.of(), fault);
    }
    FieldColumns later = origin.laterLayout();
    Queries queries = reader.of(layout, row, caveats);
    return later == null ? queries : queries.and(reader.of(later, row, caveats));
  }

  private String key(Row row, Queries queries) {
    String key = origin.layout().value(Field.KEY, row);
    if (key != null) {
      return key;
    }
    byte[] digest = sha256.digest(Customer.of(queries.queries()).canonical().getBytes(UTF_8));
    return RowDigest.UNKEYED + HexFormat.of().formatHex(digest, 0, KEY_BYTES);
  }

  /** All that a query's hits depend on. Tidied text has no tabs, so they can divide it. */
  private static void append(RowQuery each, StringBuilder text) {
    Qualifiers qualifiers = each.query().qualifiers();
    DateSpan born = qualifiers.birthDate();
    text.append(each.furtherNumber() ? '+' : '\n').append(qualifiers.dateInDoubt() ? '?' : ' ');
    append(each.query().name(), text);
    append(each.query().id(), text);
    append(qualifiers.idKind(), text);
    append(qualifiers.type(), text);
    append(born == null ? null : born.from().toEpochDay() + "/" + born.to().toEpochDay(), text);
    qualifiers.countries().forEach(country -> append(country, text));
  }

  private static void append(@Nullable Object value, StringBuilder text) {
    text.append('\t').append(value == null ? "" : value);
  }
}
