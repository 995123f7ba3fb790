package dev.crosslist.ftm;

import dev.crosslist.party.Detail;
import dev.crosslist.party.Labelled;
import java.util.List;

/** The schemata that join two entities, with each end's property and its relationship type. */
enum Relation implements Labelled {
  OWNERSHIP("Ownership", "owner", "Owns", "asset", "Owned by"),
  DIRECTORSHIP("Directorship", "director", "Director of", "organization", "Directed by"),
  MEMBERSHIP("Membership", "member", "Member of", "organization", "Has member"),
  EMPLOYMENT("Employment", "employee", "Works for", "employer", "Employs"),
  REPRESENTATION("Representation", "agent", "Acts for", "client", "Represented by"),
  SUCCESSION("Succession", "predecessor", "Succeeded by", "successor", "Successor of"),
  FAMILY("Family", "person", "Relative", "relative", "Relative"),
  ASSOCIATE("Associate", "person", "Associate", "associate", "Associate"),
  UNKNOWN_LINK("UnknownLink", "subject", "Linked To", "object", "Linked To"),
  OCCUPANCY("Occupancy", "holder", Detail.POSITION, "post", "Held by");

  /** A relation as the entity in the property {@code own} sees it. */
  record End(String own, String other, String relationshipType) {}

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // A List.of of records.
  private final List<End> ends;

  Relation(String label, String source, String forward, String target, String backward) {
    this.label = label;
    this.ends = List.of(new End(source, target, forward), new End(target, source, backward));
  }

  /** None for an entity that is no relation. */
  static List<End> ends(FtmEntity entity) {
    return Labelled.find(values(), entity.schema()).map(Relation::ends).orElse(List.of());
  }

  List<End> ends() {
    return ends;
  }

  @Override
  public String label() {
    return label;
  }
}
