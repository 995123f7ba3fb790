package dev.crosslist.snapshot;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.ListKind;
import dev.crosslist.party.PartyType;

/** Records as JSON, with the tables' column names, labels and ISO dates. */
public final class Json {
  public static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
          .addModule(new JavaTimeModule())
          .addMixIn(PartyType.class, ByLabel.class)
          .addMixIn(AliasType.class, ByLabel.class)
          .addMixIn(AliasQuality.class, ByLabel.class)
          .addMixIn(IdKind.class, ByLabel.class)
          .addMixIn(ListKind.class, ByLabel.class)
          .build();

  /** For others' JSON, where a repeated field or a second object would be lost in silence. */
  public static final ObjectReader STRICT =
      MAPPER
          .reader()
          .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private interface ByLabel {
    @JsonValue
    @SuppressWarnings("UnusedMethod") // Jackson reads its annotation.
    String label();
  }

  private Json() {}

  /** Indented for people, with a last line end. */
  public static String pretty(Record content) throws JsonProcessingException {
    return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(content) + "\n";
  }
}
