package dev.crosslist.snapshot;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Labelled;
import dev.crosslist.party.ListKind;
import dev.crosslist.party.PartyType;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.function.Function;

/** Records as JSON, with the tables' column names, labels and ISO dates. */
public final class Json {
  public static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .addModule(textTypes())
          .build();

  private Json() {}

  /** Indented for people, with a last line end. */
  public static String pretty(Record content) throws JsonProcessingException {
    return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(content) + "\n";
  }

  private static SimpleModule textTypes() {
    SimpleModule module = new SimpleModule();
    asText(module, Instant.class, Instant::toString, Instant::parse);
    asText(module, LocalDate.class, LocalDate::toString, LocalDate::parse);
    asLabel(module, PartyType.class);
    asLabel(module, AliasType.class);
    asLabel(module, AliasQuality.class);
    asLabel(module, IdKind.class);
    asLabel(module, ListKind.class);
    return module;
  }

  private static <T extends Labelled> void asLabel(SimpleModule module, Class<T> type) {
    T[] constants = type.getEnumConstants();
    asText(module, type, Labelled::label, label -> Labelled.find(constants, label).orElseThrow());
  }

  private static <T> void asText(
      SimpleModule module, Class<T> type, Function<T, String> write, Function<String, T> read) {
    module.addSerializer(
        type,
        new JsonSerializer<>() {
          @Override
          public void serialize(T value, JsonGenerator out, SerializerProvider unused)
              throws IOException {
            out.writeString(write.apply(value));
          }
        });
    module.addDeserializer(
        type,
        new JsonDeserializer<>() {
          @Override
          public T deserialize(JsonParser in, DeserializationContext unused) throws IOException {
            return read.apply(in.getText());
          }
        });
  }
}
