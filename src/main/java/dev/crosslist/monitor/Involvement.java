package dev.crosslist.monitor;

import dev.crosslist.bulk.Customer;
import dev.crosslist.screen.Participant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How the participant of an alert is tied to its customer. It is stored as JSON.
 *
 * @param title the role in a sentence, as in "creditor's bank"
 * @param customers the customer's own fields. Empty for a payment, and where it has no row
 * @param customerName its names, or those of a payment's parties
 * @param basic whether release 71dc47b screened a name or number that gave a hit
 * @param further whether it did not screen one that did
 */
record Involvement(
    String role,
    String title,
    @Nullable String stake,
    List<Customer> customers,
    String customerName,
    boolean basic,
    boolean further) {

  static Involvement ofCustomer(List<Customer> rows) {
    String role = Participant.CUSTOMER;
    return new Involvement(role, role, null, rows, nameOf(rows), true, false);
  }

  static String nameOf(List<Customer> rows) {
    return String.join("; ", values(rows, Customer::names));
  }

  static List<String> values(List<Customer> rows, Function<Customer, List<String>> field) {
    return rows.stream().flatMap(each -> field.apply(each).stream()).distinct().toList();
  }

  boolean isCustomer() {
    return role.equals(Participant.CUSTOMER);
  }

  /** A hit's reason, which names the participant, with the customer's name before it. */
  String explain(String reason) {
    return isCustomer() || customers.isEmpty()
        ? reason
        : "customer " + customers.get(0).mainName() + ", " + reason;
  }
}
