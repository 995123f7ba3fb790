package dev.crosslist.web;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.document.DocumentQuery;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The table of routes, each behind the guards that it needs. */
final class Routes {
  /** The server listens only once a run is loaded, so it is ready whenever it is alive. */
  private static final Map<String, String> OK = Map.of("status", "ok");

  private final LiveRun run;
  private final ServerSettings settings;
  private final Metrics metrics;
  private final Access access;
  private final ConcurrencyLimit requests;
  private final ConcurrencyLimit documents;

  Routes(LiveRun run, ServerSettings settings, Metrics metrics) {
    this.run = run;
    this.settings = settings;
    this.metrics = metrics;
    this.access = new Access(settings);
    this.requests = new ConcurrencyLimit(settings.limits().requests(), "requests");
    this.documents = new ConcurrencyLimit(settings.limits().documents(), "documents");
  }

  void addTo(RoutesConfig routes) {
    routes.before(access::beforeRoute);
    routes.get("/health", request -> Replies.send(request, HealthAnswer.of(run)));
    routes.get("/healthz", request -> Replies.send(request, OK));
    routes.get("/readyz", request -> Replies.send(request, OK));
    routes.get("/metrics", access.withKey(metrics::send));
    routes.get("/screen", guarded(requests, this::screen));
    routes.get("/compare", guarded(requests, this::compareNames));
    routes.post("/compare", guarded(requests, this::compareRecords));
    routes.get("/entry/{id}", guarded(requests, this::entry));
    routes.post("/screen/document", guarded(documents, this::document));
    routes.post("/match/{dataset}", guarded(requests, this::match));
    routes.get(
        "/entities/{id}", guarded(requests, request -> EntityAnswer.of(request, run.current())));
    StaticFiles.addTo(routes);
  }

  private Handler guarded(ConcurrencyLimit limit, Function<Context, Object> route) {
    return access.withKey(limit.apply(request -> Replies.send(request, route.apply(request))));
  }

  private ScreenAnswer screen(Context request) {
    Query query = Query.parse(new Parameters(request, ScreenAnswer.PARAMETERS)::one);
    ScreenAnswer answer = ScreenAnswer.of(query, run.current());
    metrics.countAlerts(request, answer.totalAlerts());
    return answer;
  }

  private CompareAnswer compareNames(Context request) {
    return CompareAnswer.of(
        new Parameters(request, CompareAnswer.PARAMETERS)::one, run.current().screener());
  }

  private RecordComparison compareRecords(Context request) {
    return RecordComparison.of(body(request, RecordComparison.FIELDS));
  }

  private JsonNode entry(Context request) {
    return EntryAnswer.of(request.pathParam("id"), run.current());
  }

  private DocumentAnswer document(Context request) {
    DocumentQuery document = DocumentBody.read(body(request, DocumentBody.FIELDS));
    DocumentAnswer answer =
        DocumentAnswer.of(run.current().documents().screen(document, settings.extractor()));
    metrics.countAlerts(request, answer.totalMatches());
    return answer;
  }

  private MatchAnswer match(Context request) {
    JsonNode body = body(request, MatchAnswer.FIELDS);
    LoadedRun current = run.current();
    MatchOptions options =
        MatchOptions.of(
            request.pathParam("dataset"),
            new Parameters(request, MatchOptions.PARAMETERS),
            current);
    MatchAnswer answer = MatchAnswer.of(body, options, current);
    request.header("x-batch-size", Integer.toString(answer.responses().size()));
    metrics.countAlerts(request, answer.totalMatches());
    return answer;
  }

  private JsonNode body(Context request, List<String> fields) {
    return JsonBody.read(request, settings.limits().bodyBytes(), fields);
  }
}
