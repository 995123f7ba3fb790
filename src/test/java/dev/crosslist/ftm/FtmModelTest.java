package dev.crosslist.ftm;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.Invented;
import dev.crosslist.files.WordTable;
import dev.crosslist.party.Countries;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.PartyType;
import dev.crosslist.snapshot.Json;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.stream.Streams;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks against FollowTheMoney's own definitions, which its Java library carries. */
class FtmModelTest {
  private static JsonNode model;

  @BeforeAll
  static void readDefinitions() throws IOException {
    try (InputStream in = FtmModelTest.class.getResourceAsStream("/defaultModel.json")) {
      model = Json.MAPPER.readTree(in);
    }
  }

  @ParameterizedTest
  @EnumSource(PartyType.class)
  void allThatIsWrittenIsDefined(PartyType type) {
    Invented party = FullParties.of(type);
    for (IdKind kind : IdKind.values()) {
      party.with(
          builder ->
              builder.identifier(
                  Identifier.of(kind, "907472" + kind.ordinal(), null)
                      .issuedBy("Russia")
                      .valid("2020", "2030-01")));
    }

    FtmEntity entity =
        EntityWriter.nested(
            FullParties.entity(party.as("AA-1"), party.as("BB-1")), FullParties.EDITION);

    assertThat(entity.properties()).hasSizeGreaterThan(12);
    assertDefined(entity);
  }

  @Test
  void everyCountrysCodeIsDefinedAndReadBack() {
    for (List<String> row : WordTable.rows(Countries.class, "countries.txt")) {
      for (String code : CountryCodes.of(Stream.of(row.get(2)))) {
        assertThat(model.at("/types/country/values").has(code)).as(code).isTrue();
        assertThat(CountryCodes.name(code)).contains(row.get(2));
      }
    }
  }

  @Test
  void everySchemaOfAPartyIsRead() {
    List<String> defined =
        Streams.of(model.get("schemata").fieldNames())
            .filter(schema -> !schema.equals("Vehicle"))
            .filter(
                schema ->
                    ancestors(schema).contains("LegalEntity")
                        || ancestors(schema).contains("Vehicle"))
            .toList();

    assertThat(Stream.of(PartySchema.values()))
        .map(PartySchema::label)
        .containsExactlyInAnyOrderElementsOf(defined);
  }

  @Test
  void everyReferenceThatIsFollowedIsDefined() {
    for (Relation relation : Relation.values()) {
      JsonNode edge = model.at("/schemata/" + relation.label() + "/edge");
      assertThat(relation.ends())
          .map(Relation.End::own)
          .containsExactly(edge.path("source").asText(), edge.path("target").asText());
    }
    NestedFacts.HOLDERS.forEach(
        (schema, holder) ->
            assertThat(property(schema, holder).path("type").asText()).isEqualTo("entity"));
  }

  private static void assertDefined(FtmEntity entity) {
    for (String name : entity.properties()) {
      JsonNode property = property(entity.schema(), name);
      assertThat(property.isObject()).as(entity.schema() + "." + name).isTrue();
      String type = property.get("type").asText();
      JsonNode allowed = model.at("/types/" + type + "/values");
      assertThat(entity.values(name))
          .as(name)
          .allMatch(value -> allowed.isMissingNode() || allowed.has(value))
          .allMatch(value -> !type.equals("date") || value.matches("\\d{4}(-\\d\\d){0,2}"));
      for (FtmEntity nested : entity.nested(name)) {
        assertThat(ancestors(nested.schema())).contains(property.get("range").asText());
        assertDefined(nested);
      }
    }
  }

  private static JsonNode property(String schema, String name) {
    return ancestors(schema).stream()
        .map(ancestor -> model.at("/schemata/" + ancestor + "/properties/" + name))
        .reduce((one, other) -> one.isObject() ? one : other)
        .orElseThrow();
  }

  /** With the schema itself. */
  private static List<String> ancestors(String schema) {
    return Streams.of(model.at("/schemata/" + schema + "/schemata")).map(JsonNode::asText).toList();
  }
}
