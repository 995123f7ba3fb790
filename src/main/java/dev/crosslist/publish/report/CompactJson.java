package dev.crosslist.publish.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.BirthDate;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.snapshot.Json;
import java.io.IOException;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/**
 * The tables' JSON without what the page never shows, or can assume. A party keeps the shape that
 * {@code /entry} gives it, so one script draws it on both pages.
 */
public final class CompactJson {
  private static final int MAX_TEXT_LENGTH = 2_000;
  private static final ObjectMapper MAPPER = mapper();

  private CompactJson() {}

  /** Cuts long text, and drops empty fields. */
  public static String of(Object value) {
    return write(MAPPER, value);
  }

  static String array(@Nullable Object... cells) {
    return of(cells);
  }

  /** Cuts and drops nothing. */
  static String whole(Object value) {
    return write(Json.MAPPER, value);
  }

  /** An array of values that are JSON already. */
  static String joined(List<String> rows) {
    return "[" + String.join(",", rows) + "]";
  }

  /** The first rows that take at most {@code maxBytes} in an array. */
  static List<String> first(List<String> rows, long maxBytes) {
    long used = 0;
    for (int i = 0; i < rows.size(); i++) {
      used += bytes(rows.get(i)) + ",".length();
      if (used > maxBytes) {
        return rows.subList(0, i);
      }
    }
    return rows;
  }

  static long bytes(String text) {
    return text.getBytes(UTF_8).length;
  }

  /** Escapes as {@link Page} would, so that a row's size is its size in the file. */
  private static String write(ObjectMapper mapper, Object value) {
    return Uncheck.get(() -> mapper.writeValueAsString(value)).replace("<", "\\u003c");
  }

  private static ObjectMapper mapper() {
    ObjectMapper mapper = Json.MAPPER.copy();
    mapper.setSerializationInclusion(JsonInclude.Include.NON_EMPTY);
    mapper.registerModule(
        new SimpleModule()
            .addSerializer(String.class, new ClippedText())
            .addSerializer(Name.class, new ShortName()));
    omit(mapper, Party.class, "source", "legal_authorities", "as_published");
    omit(mapper, BirthDate.class, "earliest", "latest", "as_published");
    omit(mapper, Identifier.class, "issue_date", "expiry_date");
    return mapper;
  }

  private static void omit(ObjectMapper mapper, Class<?> type, String... properties) {
    mapper
        .configOverride(type)
        .setIgnorals(JsonIgnoreProperties.Value.forIgnoredProperties(properties));
  }

  private static final class ClippedText extends JsonSerializer<String> {
    @Override
    public void serialize(String text, JsonGenerator out, SerializerProvider unused)
        throws IOException {
      boolean fits = text.codePointCount(0, text.length()) <= MAX_TEXT_LENGTH;
      out.writeString(
          fits ? text : text.substring(0, text.offsetByCodePoints(0, MAX_TEXT_LENGTH)) + " […]");
    }
  }

  private static final class ShortName extends JsonSerializer<Name> {
    @Override
    public void serialize(Name name, JsonGenerator out, SerializerProvider unused)
        throws IOException {
      out.writeStartObject();
      out.writeStringField("full_name", name.fullName());
      if (name.aliasType() == AliasType.FORMERLY_KNOWN_AS
          || name.aliasType() == AliasType.NOW_KNOWN_AS) {
        out.writeStringField("alias_type", name.aliasType().label());
      }
      if (name.isWeak()) {
        out.writeStringField("alias_quality", name.aliasQuality().label());
      }
      out.writeEndObject();
    }
  }
}
