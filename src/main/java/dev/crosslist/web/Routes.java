package dev.crosslist.web;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.document.DocumentQuery;
import dev.crosslist.screen.document.DocumentScreener;
import dev.crosslist.screen.document.EntityExtractor;
import dev.crosslist.screen.document.WorkLimit;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** The table of routes, each behind the guards that it needs. */
final class Routes {
  /** The server listens only once a run is loaded, so it is ready whenever it is alive. */
  private static final Map<String, String> OK = Map.of("status", "ok");

  // A batch is large beyond any of these. One of 100 names with the default limit is not.
  private static final int LARGE_BODY_BYTES = 32 * 1024;
  private static final int LARGE_BATCH_SEARCHES = 100;
  private static final int LARGE_BATCH_RESULTS = 500;

  private final LiveRun run;
  private final ServerSettings settings;
  private final Metrics metrics;
  private final Access access;
  private final Transfers transfers;
  private final ConcurrencyLimit requests;
  private final ConcurrencyLimit documents;

  /**
   * A large batch needs one of these too, so that such batches cannot take all of {@link
   * #requests}.
   */
  private final ConcurrencyLimit batches;

  /** A route with a body. */
  private interface PostRoute {
    Object answer(Context request, byte[] body, Deadline deadline);
  }

  Routes(LiveRun run, ServerSettings settings, Metrics metrics) {
    ServerSettings.Limits limits = settings.limits();
    this.run = run;
    this.settings = settings;
    this.metrics = metrics;
    this.access = new Access(settings);
    this.transfers = new Transfers(limits.transferBytes(), limits.transferTimeout());
    this.requests = new ConcurrencyLimit(limits.requests(), "requests");
    this.documents = new ConcurrencyLimit(limits.documents(), "documents");
    this.batches = new ConcurrencyLimit(limits.batches(), "large batches");
  }

  void addTo(RoutesConfig routes) {
    routes.before(access::beforeRoute);
    routes.get("/health", open(request -> HealthAnswer.of(run, access.isTrusted(request))));
    routes.get("/healthz", open(request -> OK));
    routes.get("/readyz", open(request -> OK));
    // Marble sends no key to these two. They tell no more than /health does.
    routes.get("/catalog", open(request -> CatalogAnswer.of(run)));
    routes.get("/algorithms", open(request -> AlgorithmsAnswer.ONLY));
    routes.get("/metrics", access.withKey(metrics::send));
    routes.get("/screen", lookUp(this::screen));
    routes.get("/compare", lookUp(this::compareNames));
    routes.post("/compare", withBody(requests, this::compareRecords));
    routes.get("/entry/{id}", lookUp(this::entry));
    routes.post("/screen/document", withBody(documents, this::document));
    routes.post("/match/{dataset}", withBody(requests, this::match));
    routes.get("/entities/{id}", lookUp(request -> EntityAnswer.of(request, run.current())));
    StaticFiles.addTo(routes);
  }

  private static Handler open(Function<Context, Object> route) {
    return request -> Replies.send(request, route.apply(request));
  }

  /** One step, which the length of a name bounds, and so without a deadline. */
  private Handler lookUp(Function<Context, Object> route) {
    return access.withKey(
        open(request -> requests.withPermit(request, () -> route.apply(request))));
  }

  /** The permit and the deadline cover the work alone, and neither the upload nor the download. */
  private Handler withBody(ConcurrencyLimit limit, PostRoute route) {
    return access.withKey(
        request -> {
          JsonBody.refuseForms(request);
          request.future(
              () ->
                  Upload.read(request, settings.limits().bodyBytes(), transfers)
                      .thenApply(
                          body -> limit.withPermit(request, () -> answer(request, body, route)))
                      .thenCompose(answer -> transfers.send(request, answer)));
        });
  }

  private byte[] answer(Context request, byte[] body, PostRoute route) {
    try (Deadline deadline = new Deadline(request, settings.limits().timeout())) {
      return Replies.bytes(route.answer(request, body, deadline));
    }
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

  private RecordComparison compareRecords(Context request, byte[] body, Deadline unused) {
    return asBatchIf(
        body.length > LARGE_BODY_BYTES,
        request,
        () -> RecordComparison.of(JsonBody.parse(body, RecordComparison.FIELDS)));
  }

  private JsonNode entry(Context request) {
    return EntryAnswer.of(request.pathParam("id"), run.current());
  }

  private DocumentAnswer document(Context request, byte[] body, Deadline deadline) {
    DocumentQuery document = DocumentBody.read(JsonBody.parse(body, DocumentBody.FIELDS));
    DocumentScreener screener = deadline.pausedFor(run.current()::documents);
    EntityExtractor model = text -> deadline.pausedFor(() -> settings.extractor().extract(text));
    WorkLimit limit = new WorkLimit(settings.limits().documentSearches(), deadline::check);
    DocumentAnswer answer = DocumentAnswer.of(screener.screen(document, model, limit));
    metrics.countAlerts(request, answer.totalMatches());
    return answer;
  }

  /** A body is known to be large before it is parsed, and a batch's searches only after. */
  private MatchAnswer match(Context request, byte[] body, Deadline deadline) {
    boolean largeBody = body.length > LARGE_BODY_BYTES;
    MatchAnswer answer =
        asBatchIf(
            largeBody,
            request,
            () -> match(request, JsonBody.parse(body, MatchAnswer.FIELDS), largeBody, deadline));
    request.header("x-batch-size", Integer.toString(answer.responses().size()));
    metrics.countAlerts(request, answer.totalMatches());
    return answer;
  }

  private MatchAnswer match(Context request, JsonNode body, boolean hasPermit, Deadline deadline) {
    LoadedRun current = run.current();
    MatchOptions options =
        MatchOptions.of(
            request.pathParam("dataset"),
            new Parameters(request, MatchOptions.PARAMETERS),
            current);
    Map<String, MatchExample> examples = MatchAnswer.examples(body, options.scope(), deadline);
    boolean large =
        MatchAnswer.searches(examples) > LARGE_BATCH_SEARCHES
            || examples.size() * options.limit() > LARGE_BATCH_RESULTS;
    return asBatchIf(
        large && !hasPermit,
        request,
        () -> MatchAnswer.of(body, examples, options, current, deadline));
  }

  private <T> T asBatchIf(boolean large, Context request, Supplier<T> work) {
    return large ? batches.withPermit(request, work) : work.get();
  }
}
