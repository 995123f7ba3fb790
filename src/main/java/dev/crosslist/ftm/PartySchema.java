package dev.crosslist.ftm;

import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.Labelled;
import dev.crosslist.party.PartyType;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The schemata that describe a party. The first of each type is the one that is written. */
public enum PartySchema implements Labelled {
  PERSON("Person", PartyType.INDIVIDUAL),
  ORGANIZATION("Organization", PartyType.ENTITY),
  COMPANY("Company", PartyType.ENTITY),
  PUBLIC_BODY("PublicBody", PartyType.ENTITY),
  /** A person or an organisation, where the source does not say which. */
  LEGAL_ENTITY("LegalEntity", null),
  VESSEL("Vessel", PartyType.VESSEL),
  AIRPLANE("Airplane", PartyType.AIRCRAFT);

  private final String label;
  private final @Nullable PartyType type;

  PartySchema(String label, @Nullable PartyType type) {
    this.label = label;
    this.type = type;
  }

  /** Empty for an entity that is no party, such as an address or a security. */
  public static Optional<PartySchema> of(FtmEntity entity) {
    return Labelled.find(values(), entity.schema());
  }

  static PartySchema of(PartyType type) {
    return Stream.of(values()).filter(schema -> schema.type == type).findFirst().orElseThrow();
  }

  /** The type of one or two of {@link #LEGAL_ENTITY}, as the words of their names suggest. */
  public static PartyType typeByNames(FtmEntity one, FtmEntity other) {
    return NameMatcher.shipped()
                .likelierKind(
                    one.caption().orElse(one.schema()), other.caption().orElse(other.schema()))
            == NameKind.PERSON
        ? PartyType.INDIVIDUAL
        : PartyType.ENTITY;
  }

  public Optional<PartyType> type() {
    return Optional.ofNullable(type);
  }

  @Override
  public String label() {
    return label;
  }
}
