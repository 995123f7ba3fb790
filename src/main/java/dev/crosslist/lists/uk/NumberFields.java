package dev.crosslist.lists.uk;

import dev.crosslist.files.Text;
import dev.crosslist.ids.UnReferences;
import dev.crosslist.ids.WalletAddresses;
import dev.crosslist.lists.builder.DocumentField;
import dev.crosslist.lists.builder.NumberedValues;
import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.lists.builder.Vocabulary;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.PartyType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Identifiers, from the UK lists' number fields and the prose that they often hold. */
final class NumberFields {
  private NumberFields() {}

  /**
   * Pairs each number with its description. The oldest layout has only the description, with the
   * number somewhere inside it.
   */
  static void add(
      PartyBuilder party, IdKind kind, @Nullable String numbers, @Nullable String descriptions) {
    // ConList puts some firms' numbers in the columns for people.
    IdKind usual =
        kind == IdKind.NATIONAL_ID && party.type() == PartyType.ENTITY ? IdKind.REGISTRATION : kind;
    List<String> numbered = NumberedValues.places(numbers);
    List<String> described = NumberedValues.places(descriptions);
    for (int i = 0; i < Math.max(numbered.size(), described.size()); i++) {
      String number = i < numbered.size() ? numbered.get(i) : "";
      String description = i < described.size() ? described.get(i) : "";
      addOne(party, usual, number, description);
    }
  }

  /** From XML, where either element may repeat. Only equal counts can be paired. */
  static void addAll(
      PartyBuilder party, IdKind kind, List<String> numbers, List<String> descriptions) {
    if (numbers.size() == 1) {
      add(party, kind, numbers.get(0), Text.tidy(String.join("; ", descriptions)));
    } else if (numbers.size() == descriptions.size()) {
      for (int i = 0; i < numbers.size(); i++) {
        add(party, kind, numbers.get(i), descriptions.get(i));
      }
    } else {
      numbers.forEach(number -> add(party, kind, number, null));
      descriptions.forEach(description -> add(party, kind, null, description));
    }
  }

  static void wallets(PartyBuilder party, String text) {
    List<Identifier> addresses = WalletAddresses.tokens(text);
    addresses.forEach(party::identifier);
    if (addresses.isEmpty()) {
      party.identifier(Identifier.of(IdKind.WALLET, text, null));
    } else if (!addresses.get(0).idNumber().equals(text)) {
      party.vocabulary().keep("wallet", text);
    }
  }

  /** The FCDO's schema allows any text, and the column holds a number. Other text is a detail. */
  static @Nullable Long groupId(PartyBuilder party, @Nullable String text) {
    if (text == null || Vocabulary.isPlaceholder(text)) {
      return null;
    }
    try {
      return Long.valueOf(Text.plainNumber(text));
    } catch (NumberFormatException e) {
      party.notes().count("Group ID that is not a number, kept as a detail", text);
      party.detail("OFSI Group ID", text);
      return null;
    }
  }

  static void registrations(PartyBuilder party, String text) {
    addOne(party, IdKind.REGISTRATION, text, "");
  }

  static void imo(PartyBuilder party, String text) {
    party.identifier(DocumentField.imo(party, text));
  }

  static void unReferences(PartyBuilder party, String text) {
    List<Identifier> references = UnReferences.in(text);
    references.forEach(party::identifier);
    if (references.isEmpty()) {
      party.detail("UN reference", text);
    }
  }

  private static void addOne(PartyBuilder party, IdKind kind, String number, String description) {
    DocumentField.read(party, kind, number, description).forEach(party::identifier);
  }
}
