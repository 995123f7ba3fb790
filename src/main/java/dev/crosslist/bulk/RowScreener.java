package dev.crosslist.bulk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.crosslist.bulk.Caveats.Caveat;
import dev.crosslist.bulk.RowReader.Reading;
import dev.crosslist.bulk.ScreenedRow.Matched;
import dev.crosslist.bulk.ScreenedRow.ParticipantHit;
import dev.crosslist.screen.Finding;
import dev.crosslist.screen.ListedFinding;
import dev.crosslist.screen.Participant;
import dev.crosslist.screen.Screener;
import dev.crosslist.screen.Subject;
import dev.crosslist.tabular.RowLayout;
import java.security.MessageDigest;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Reads, digests and screens rows, each in one step. For one task. */
final class RowScreener {
  private static final int KEY_BYTES = 12;

  private final InputProfile.Summary input;
  private final Screener lists;
  private final Caveats caveats = new Caveats();
  private final RowReader ownReader;
  private final RowReader relatedReader;
  private final RowReader basicReader;
  private final MessageDigest sha256 = DigestUtils.getSha256Digest();
  private ScreenedRows.Counts counts = ScreenedRows.Counts.NONE;

  /** {@code today} is a placeholder birth date. */
  RowScreener(InputProfile.Summary input, LocalDate today, Screener lists) {
    this.input = input;
    this.lists = lists;
    this.ownReader = RowReader.of(input.own(), today, caveats);
    this.relatedReader =
        input.hasRelated() ? RowReader.of(input.ofRelated(), today, caveats) : ownReader;
    this.basicReader = RowReader.basic(input.basic(), today);
  }

  /** Of the rows so far. */
  Caveats caveats() {
    return caveats;
  }

  /** Of the rows so far. */
  ScreenedRows.Counts counts() {
    return counts;
  }

  /**
   * Screens every row of the batch.
   *
   * @param digests is given one for each row. Null where none are needed
   * @param found is given each row that has hits or a problem, with its cells
   */
  void screen(
      Batch batch, @Nullable Consumer<RowDigest> digests, BiConsumer<ScreenedRow, Row> found) {
    Batch.Origin origin = batch.origin();
    RowLayout layout = origin.layout();
    RowReader reader = layout.related() ? relatedReader : ownReader;
    boolean readAlike =
        RowReader.readAlike(layout)
            && origin.laterLayout() == null
            && input.own().equals(input.basic());
    long before = requireNonNull(input.offsets().get(origin.split())) + origin.offset();
    for (int index = 0; index < batch.rows().size(); index++) {
      Row row = batch.rows().get(index);
      long number = before + index + 1;
      caveats.startRow(number);
      String given = layout.key(row);
      if (given == null && layout.hasKey()) {
        caveats.note(Caveat.BLANK_KEY, "row " + number);
      }
      Reading reading = read(reader, origin, index, row);
      Reading basic = reading;
      if (!readAlike) {
        basic = layout.hasBasicNames() ? read(basicReader, origin, index, row) : null;
      }
      String key = given != null ? given : keyFromFields(reading, basic);
      List<Finding> findings = lists.screen(new Subject(key, reading.participants()));
      if (digests != null) {
        digests.accept(digest(key, reading, basic, readAlike, !findings.isEmpty()));
      }
      if (!findings.isEmpty() || reading.fault() != null) {
        ScreenedRow screened = describe(number, key, reading, basic, findings);
        counts = counts.plus(ScreenedRows.Counts.of(screened));
        found.accept(screened, row);
      }
    }
    counts = counts.plus(new ScreenedRows.Counts(batch.rows().size(), 0, 0, 0, 0));
  }

  private static Reading read(RowReader reader, Batch.Origin origin, int index, Row row) {
    String fault = origin.faults().isEmpty() ? null : origin.faults().get(index);
    if (fault != null) {
      return new Reading(List.of(), fault, origin.layout().related());
    }
    RowLayout later = origin.laterLayout();
    Reading reading = reader.read(origin.layout(), row);
    return later == null ? reading : reading.and(reader.read(later, row));
  }

  /** From the basic reading if it has anything, so that recognising a new column changes no key. */
  private String keyFromFields(Reading reading, @Nullable Reading basic) {
    Customer fields = Customer.of(basic == null ? List.of() : basic.participants());
    String text = (fields.hasNothing() ? Customer.of(reading.participants()) : fields).canonical();
    return RowDigest.UNKEYED
        + HexFormat.of().formatHex(sha256.digest(text.getBytes(UTF_8)), 0, KEY_BYTES);
  }

  private RowDigest digest(
      String key, Reading reading, @Nullable Reading basic, boolean readAlike, boolean hasHits) {
    long digest = RowDigest.of(reading, sha256);
    Long basicDigest = null;
    if (basic != null) {
      basicDigest = readAlike ? digest : RowDigest.of(basic, sha256);
    }
    return new RowDigest(
        key,
        digest,
        reading.fault() == null,
        basicDigest,
        reading.related(),
        hasHits,
        input.hasRelated() && !reading.related() ? customer(reading) : null);
  }

  private static ScreenedRow describe(
      long number, String key, Reading reading, @Nullable Reading basic, List<Finding> findings) {
    Customer customer = customer(reading);
    Customer basicFields = basic == null ? null : Customer.of(basic.participants());
    List<ParticipantHit> hits = new ArrayList<>();
    for (Finding finding : findings) {
      if (finding instanceof ListedFinding listed) {
        Participant participant = listed.participant();
        Customer fields =
            participant.isCustomer() ? requireNonNull(customer) : Customer.of(List.of(participant));
        boolean isBasic = basicFields != null && basicFields.includes(listed.lookup());
        hits.add(
            new ParticipantHit(
                HitRow.of(listed),
                new Matched(participant.title(), participant.stake(), fields, isBasic)));
      }
    }
    // A payment goes by its parties, but a lone owner is not its customer.
    boolean lone = reading.related() && reading.participants().size() == 1;
    Customer label =
        requireNonNullElse(basicFields, Customer.of(lone ? List.of() : reading.participants()));
    return new ScreenedRow(
        number,
        key,
        basicFields,
        customer,
        reading.related(),
        String.join("; ", label.names()),
        hits,
        reading.fault());
  }

  private static @Nullable Customer customer(Reading reading) {
    Customer customer =
        Customer.of(reading.participants().stream().filter(Participant::isCustomer).toList());
    return customer.hasNothing() ? null : customer;
  }
}
