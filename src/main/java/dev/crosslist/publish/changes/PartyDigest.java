package dev.crosslist.publish.changes;

import dev.crosslist.party.Link;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Enough of a party to tell what has changed, so that whole parties need not be shuffled.
 *
 * @param partners its links. Only the side whose id sorts first has them, so each counts once.
 */
record PartyDigest(String partyId, String name, List<Long> fields, List<String> partners)
    implements Serializable {

  static PartyDigest of(LinkedParty linked) {
    Party party = linked.party();
    return new PartyDigest(
        party.partyId(),
        party.primaryName().fullName(),
        PartyField.COLUMNS.stream().map(field -> field.digest(party)).toList(),
        linked.links().stream()
            .map(Link::partyId)
            .filter(id -> id.compareTo(party.partyId()) > 0)
            .toList());
  }

  Change change(Change.Kind kind, @Nullable String otherPartyId) {
    return new Change(kind, partyId, name, List.of(), otherPartyId);
  }

  Optional<Change> amendmentOf(PartyDigest before) {
    List<String> touched =
        IntStream.range(0, fields.size())
            .filter(i -> !fields.get(i).equals(before.fields.get(i)))
            .mapToObj(i -> PartyField.COLUMNS.get(i).name())
            .toList();
    String formerId = partyId.equals(before.partyId) ? null : before.partyId;
    return touched.isEmpty()
        ? Optional.empty()
        : Optional.of(new Change(Change.Kind.AMENDED, partyId, name, touched, formerId));
  }
}
