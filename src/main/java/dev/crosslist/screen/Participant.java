package dev.crosslist.screen;

import dev.crosslist.party.DateSpan;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.PartyType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One person, organisation or ship of a {@link Subject}. Its dates, countries, type and numbers
 * describe no other participant.
 *
 * @param role {@link #CUSTOMER}, or one such as {@code ubo_1} or {@code creditor}
 * @param names the main one first
 * @param born alternatives, of which the one that fits a listed party best counts
 * @param type may be that of an account, and so rules out no equal name
 * @param numbers only the first can rule out a name
 * @param stake its share in the customer, as in "60%"
 */
public record Participant(
    String role,
    List<Name> names,
    List<Born> born,
    List<String> countries,
    @Nullable PartyType type,
    List<Id> numbers,
    @Nullable String stake) {
  public static final String CUSTOMER = "customer";

  /**
   * One name.
   *
   * @param field the column that holds it, where a participant may have several names
   * @param qualified whether the birth date, country and type describe it. Those of a sole trader
   *     do not describe her trading name
   */
  public record Name(String text, @Nullable String field, boolean qualified) {}

  /** A birth date. One that is {@code inDoubt} may be a placeholder, and rules out no name. */
  public record Born(DateSpan date, boolean inDoubt) {}

  /** A number, whose {@code kind} is as {@link Qualifiers#idKind}. */
  public record Id(String number, @Nullable IdKind kind) {}

  /**
   * A query, and the name that it is for.
   *
   * @param furtherNumber whether it repeats a name with another number. It need run only if a party
   *     has that number
   */
  public record Lookup(Query query, @Nullable Name name, boolean furtherNumber) {}

  public boolean isCustomer() {
    return role.equals(CUSTOMER);
  }

  /** Whether the role is that of a bank, as {@code creditor_agent} is. */
  public static boolean isBank(String role) {
    return role.matches("(?:.*_)?(?:bank|agent|agt|institution|intermediary|correspondent)[_\\d]*");
  }

  /** The role in a sentence. A BIC alone under {@code creditor} is that of the creditor's bank. */
  public String title() {
    boolean bicAlone = names.isEmpty() && numbers.stream().allMatch(id -> id.kind == IdKind.SWIFT);
    return bicAlone && !isCustomer() && !isBank(role) ? role + "'s bank" : role;
  }

  /** Each name with each number and birth date. Without a name, each number that can identify. */
  public List<Lookup> lookups() {
    List<Lookup> lookups = new ArrayList<>(1);
    if (names.isEmpty()) {
      List<Id> identifying = numbers.stream().filter(id -> id.kind != IdKind.OTHER).toList();
      add(null, identifying, qualifiers(0), lookups);
    }
    for (Name name : names) {
      int dates = name.qualified ? Math.max(1, born.size()) : 1;
      for (int date = 0; date < dates; date++) {
        add(name, numbers, name.qualified ? qualifiers(date) : Qualifiers.NONE, lookups);
      }
    }
    return lookups;
  }

  private Qualifiers qualifiers(int date) {
    return born.isEmpty()
        ? new Qualifiers(type, true, null, false, countries, null)
        : new Qualifiers(type, true, born.get(date).date, born.get(date).inDoubt, countries, null);
  }

  private static void add(
      @Nullable Name name, List<Id> numbers, Qualifiers qualifiers, List<Lookup> lookups) {
    // A BIC may be that of the bank where the account is held, so it must rule out no name.
    boolean further = name != null && (numbers.isEmpty() || numbers.get(0).kind == IdKind.SWIFT);
    if (further) {
      lookups.add(new Lookup(query(name, null, qualifiers), name, false));
    }
    for (Id id : numbers) {
      lookups.add(
          new Lookup(query(name, id.number, qualifiers.withIdKind(id.kind)), name, further));
      further = true;
    }
  }

  private static Query query(@Nullable Name name, @Nullable String id, Qualifiers qualifiers) {
    return new Query(
        name == null ? null : name.text,
        id,
        qualifiers,
        Scope.ALL,
        Query.DEFAULT_THRESHOLD,
        Query.DEFAULT_LIMIT);
  }
}
