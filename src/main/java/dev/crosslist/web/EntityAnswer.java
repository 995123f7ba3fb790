package dev.crosslist.web;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.files.BadInputException;
import dev.crosslist.ftm.EntityWriter;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.screen.EntryIndex;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import org.apache.commons.lang3.BooleanUtils;
import org.jspecify.annotations.Nullable;

/** The answer of yente's {@code GET /entities/{id}}. */
final class EntityAnswer {
  /** Marble sends its algorithm here too, where nothing is scored. */
  static final List<String> PARAMETERS = List.of("nested", "algorithm");

  private EntityAnswer() {}

  /** A party id or a retired entity id is redirected to the entity's present id. */
  static JsonNode of(Context request, LoadedRun run) {
    boolean nested = nested(new Parameters(request, PARAMETERS).one("nested"));
    String id = request.pathParam("id");
    EntryIndex entries = run.screener().entries();
    String entityId =
        entries.identifiedBy(id).stream()
            .map(LinkedParty::entityId)
            .findFirst()
            .orElseThrow(() -> new HttpError(HttpStatus.NOT_FOUND, "no entity has this id"));
    if (!entityId.equals(id)) {
      // Relative, so that it also holds behind a proxy that adds a prefix.
      request.header("Location", entityId + (nested ? "" : "?nested=false"));
      throw new HttpError(HttpStatus.PERMANENT_REDIRECT, "the entity's id is " + entityId);
    }
    List<LinkedParty> listings = entries.entity(entityId);
    return (nested
            ? EntityWriter.nested(listings, run.edition())
            : EntityWriter.flat(listings, run.edition()))
        .json();
  }

  private static boolean nested(@Nullable String given) {
    Boolean nested = given == null ? Boolean.TRUE : BooleanUtils.toBooleanObject(given);
    if (nested == null) {
      throw new BadInputException("nested must be true or false");
    }
    return nested;
  }
}
