package dev.crosslist.bulk;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.crosslist.engine.rows.RecordSerializers;
import dev.crosslist.party.DateSpan;
import dev.crosslist.screen.Participant;
import dev.crosslist.screen.Qualifiers;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/**
 * What monitoring needs to know of every row. There are millions, so they travel packed in blocks.
 *
 * @param customerKey the row's key, or else {@link #UNKEYED} and a digest of its {@link Customer}
 * @param digest of all that is screened. Equal digests give equal hits on equal lists
 * @param complete whether the row can be screened in full
 * @param basicDigest the one that release 71dc47b gave the row. Null if it did not read the table
 * @param related whether the row belongs to the customer of another row
 * @param hasHits whether it has any, discounted ones included
 * @param customer given only in an input with related rows, for their alerts
 */
public record RowDigest(
    String customerKey,
    long digest,
    boolean complete,
    @Nullable Long basicDigest,
    boolean related,
    boolean hasHits,
    @Nullable Customer customer) {
  public static final String UNKEYED = "sha256:";

  private static final int COMPLETE = 1;
  private static final int RELATED = 2;
  private static final int HAS_HITS = 4;
  private static final int SAME_BASIC = 8;
  private static final int OTHER_BASIC = 16;
  private static final int CUSTOMER = 32;

  /** The bytes are valid only within one application. */
  public void writeTo(Output out) {
    int basic = basicDigest == null ? 0 : basicDigest == digest ? SAME_BASIC : OTHER_BASIC;
    out.writeString(customerKey);
    out.writeLong(digest);
    out.writeByte(
        basic
            | (complete ? COMPLETE : 0)
            | (related ? RELATED : 0)
            | (hasHits ? HAS_HITS : 0)
            | (customer == null ? 0 : CUSTOMER));
    if (basicDigest != null && basic == OTHER_BASIC) {
      out.writeLong(basicDigest);
    }
    if (customer != null) {
      byte[] bytes = RecordSerializers.toBytes(customer);
      out.writeVarInt(bytes.length, true);
      out.writeBytes(bytes);
    }
  }

  public static RowDigest readFrom(Input in) {
    String key = in.readString();
    long digest = in.readLong();
    int flags = in.readByte();
    Long basic = null;
    if ((flags & (SAME_BASIC | OTHER_BASIC)) != 0) {
      basic = (flags & SAME_BASIC) != 0 ? digest : in.readLong();
    }
    return new RowDigest(
        key,
        digest,
        (flags & COMPLETE) != 0,
        basic,
        (flags & RELATED) != 0,
        (flags & HAS_HITS) != 0,
        (flags & CUSTOMER) == 0
            ? null
            : RecordSerializers.fromBytes(Customer.class, in.readBytes(in.readVarInt(true))));
  }

  /**
   * The first 64 bits of the SHA-256 of all that the row's hits depend on. Digests are stored, so
   * the text must not change. Tidied values have no tabs, so those can divide it.
   */
  static long of(RowReader.Reading row, MessageDigest sha256) {
    StringBuilder text = new StringBuilder(96).append(row.fault() == null);
    for (Participant participant : row.participants()) {
      if (!participant.isCustomer()) {
        text.append("\n#").append(participant.role());
        append(participant.stake(), text);
      }
      for (Participant.Lookup lookup : participant.lookups()) {
        Qualifiers qualifiers = lookup.query().qualifiers();
        text.append(lookup.furtherNumber() ? '+' : '\n');
        text.append(qualifiers.dateInDoubt() ? '?' : ' ');
        append(lookup.query().name(), text);
        append(lookup.query().id(), text);
        append(qualifiers.idKind(), text);
        append(qualifiers.type(), text);
        text.append('\t');
        DateSpan born = qualifiers.birthDate();
        if (born != null) {
          text.append(born.from().toEpochDay()).append('/').append(born.to().toEpochDay());
        }
        for (String country : qualifiers.countries()) {
          append(country, text);
        }
      }
    }
    return ByteBuffer.wrap(sha256.digest(text.toString().getBytes(UTF_8))).getLong();
  }

  private static void append(@Nullable Object value, StringBuilder text) {
    text.append('\t');
    if (value != null) {
      text.append(value);
    }
  }
}
