package dev.crosslist.ftm;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.party.DateSpan;
import dev.crosslist.snapshot.Json;
import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.stream.Streams;
import org.jspecify.annotations.Nullable;

/**
 * A FollowTheMoney entity, as a view of its JSON. A property holds several values. One that refers
 * to other entities holds their ids in a flat export, and the entities themselves in a nested one.
 */
public record FtmEntity(ObjectNode json) {
  /** The cause with which {@link #parse} refuses text that is not JSON. */
  public static final String NOT_JSON = "not one whole JSON object, with each field once";

  private static final String PROPERTIES = "properties";

  /**
   * Checks the shape of the entity, and of all that are nested in it.
   *
   * @throws BadInputException with the cause alone, to which the caller adds the place
   */
  public static FtmEntity of(JsonNode json) {
    if (!json.path("schema").isTextual() || !json.path(PROPERTIES).isObject()) {
      throw new BadInputException(
          "not a FollowTheMoney entity, which is an object with schema and properties");
    }
    FtmEntity entity = new FtmEntity((ObjectNode) json);
    for (String property : entity.properties()) {
      for (JsonNode value : entity.nodes(property)) {
        if (value.isArray()) {
          throw new BadInputException(
              StringUtils.abbreviate(property, 40) + " holds a list within a list");
        } else if (value.isObject()) {
          of(value);
        }
      }
    }
    return entity;
  }

  /** As {@link #of}, from JSON text. */
  public static FtmEntity parse(String text) {
    try {
      return of(Json.STRICT.readTree(text));
    } catch (JsonProcessingException e) {
      throw new BadInputException(NOT_JSON);
    }
  }

  /** An entity without properties. */
  static FtmEntity create(String id, String schema, String caption) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("id", id).put("caption", caption).put("schema", schema).putObject(PROPERTIES);
    return new FtmEntity(json);
  }

  /** Empty where it has none, as a query need not. */
  public String id() {
    return json.path("id").asText("").strip();
  }

  public String schema() {
    return json.get("schema").asText();
  }

  /** What it is shown as: its caption or first name. Without either, the caption is its schema. */
  public Optional<String> caption() {
    return Optional.ofNullable(Text.tidy(json.path("caption").asText("")))
        .filter(
            caption ->
                !caption.equalsIgnoreCase(
                    String.join(" ", StringUtils.splitByCharacterTypeCamelCase(schema()))))
        .or(() -> first("name"));
  }

  /** False only where the file says so, as of a listed person's relative who is not listed. */
  public boolean isTarget() {
    return json.path("target").asBoolean(true);
  }

  /** The day on which its publisher last found it in the source. */
  public Optional<LocalDate> lastSeen() {
    return DateSpan.day(StringUtils.left(json.path("last_seen").asText(""), 10));
  }

  public List<String> properties() {
    return Streams.of(json.get(PROPERTIES).fieldNames()).toList();
  }

  /** The distinct texts of these properties, tidied. Nested entities are left out. */
  public List<String> values(String... properties) {
    Set<String> values = new LinkedHashSet<>();
    for (String property : properties) {
      for (JsonNode value : nodes(property)) {
        Optional.ofNullable(Text.tidy(value.asText(""))).ifPresent(values::add);
      }
    }
    return List.copyOf(values);
  }

  /** Its id, its schema, and each property as a list of texts: how yente echoes a query. */
  public JsonNode asExample() {
    FtmEntity example = create(id(), schema(), "");
    example.json.put("id", StringUtils.stripToNull(id())).remove("caption");
    for (String property : properties()) {
      ArrayNode texts = ((ObjectNode) example.json.get(PROPERTIES)).putArray(property);
      values(property).forEach(texts::add);
    }
    return example.json;
  }

  /** How many values it holds, with those of nested entities. */
  public int size() {
    int size = 0;
    for (String property : properties()) {
      for (JsonNode value : nodes(property)) {
        size += 1 + (value instanceof ObjectNode nested ? new FtmEntity(nested).size() : 0);
      }
    }
    return size;
  }

  Optional<String> first(String... properties) {
    return values(properties).stream().findFirst();
  }

  List<FtmEntity> nested(String property) {
    return Streams.of(nodes(property))
        .filter(JsonNode::isObject)
        .map(value -> new FtmEntity((ObjectNode) value))
        .toList();
  }

  /** Skips null and a value that the property has already. */
  FtmEntity add(String property, @Nullable String value) {
    return value == null ? this : add(property, TextNode.valueOf(value));
  }

  FtmEntity addAll(String property, Collection<String> values) {
    values.forEach(value -> add(property, value));
    return this;
  }

  FtmEntity nest(String property, FtmEntity entity) {
    return add(property, entity.json);
  }

  /** Adds the values of another fragment of the same entity. */
  FtmEntity merge(FtmEntity fragment) {
    for (String property : fragment.properties()) {
      fragment.nodes(property).forEach(value -> add(property, value));
    }
    if (fragment.json.path("target").asBoolean(false)) {
      json.put("target", true);
    }
    return this;
  }

  private FtmEntity add(String property, JsonNode value) {
    ObjectNode properties = (ObjectNode) json.get(PROPERTIES);
    JsonNode present = properties.path(property);
    ArrayNode values = present instanceof ArrayNode array ? array : properties.putArray(property);
    if (!present.isArray() && !present.isMissingNode()) {
      values.add(present);
    }
    for (JsonNode known : values) {
      if (known.equals(value)) {
        return this;
      }
    }
    values.add(value);
    return this;
  }

  /** yente also takes a single value without its list. */
  private Iterable<JsonNode> nodes(String property) {
    JsonNode values = json.get(PROPERTIES).path(property);
    return values.isArray() || values.isMissingNode() ? values : List.of(values);
  }
}
