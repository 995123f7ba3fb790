package dev.crosslist.web;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.document.DocumentQuery;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.function.Function;

/** The table of routes, each behind the guards that it needs. */
final class Routes {
  private final LiveRun run;
  private final ServerSettings settings;
  private final Access access;
  private final Capacity requests;
  private final Capacity documents;

  Routes(LiveRun run, ServerSettings settings) {
    this.run = run;
    this.settings = settings;
    this.access = new Access(settings);
    this.requests = new Capacity(settings.limits().requests(), "requests");
    this.documents = new Capacity(settings.limits().documents(), "documents");
  }

  void addTo(RoutesConfig routes) {
    routes.before(access::admit);
    routes.get("/health", request -> Replies.send(request, HealthAnswer.of(run)));
    routes.get("/screen", guarded(requests, this::screen));
    routes.get("/compare", guarded(requests, this::compare));
    routes.get("/entry/{id}", guarded(requests, this::entry));
    routes.post("/screen/document", guarded(documents, this::document));
    StaticFiles.addTo(routes);
  }

  private Handler guarded(Capacity capacity, Function<Context, Object> route) {
    return access.withKey(capacity.limit(request -> Replies.send(request, route.apply(request))));
  }

  private ScreenAnswer screen(Context request) {
    Query query = Query.parse(Parameters.of(request, ScreenAnswer.PARAMETERS));
    return ScreenAnswer.of(query, run.current());
  }

  private CompareAnswer compare(Context request) {
    return CompareAnswer.of(
        Parameters.of(request, CompareAnswer.PARAMETERS), run.current().screener());
  }

  private JsonNode entry(Context request) {
    return EntryAnswer.of(request.pathParam("id"), run.current());
  }

  private DocumentAnswer document(Context request) {
    DocumentQuery document = DocumentBody.read(request, settings.limits().bodyBytes());
    return DocumentAnswer.of(run.current().documents().screen(document, settings.extractor()));
  }
}
