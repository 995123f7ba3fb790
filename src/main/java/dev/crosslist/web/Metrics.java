package dev.crosslist.web;

import dev.crosslist.snapshot.Edition;
import io.javalin.http.Context;
import io.javalin.router.Endpoint;
import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.function.ToDoubleFunction;

/**
 * The answer of {@code GET /metrics}, in Prometheus' text format. A label is a route's pattern, a
 * status or a list's code, and never text from a request.
 */
final class Metrics {
  private static final String ROUTE = "route";

  private final PrometheusRegistry registry = new PrometheusRegistry();
  private final LiveRun run;

  private final Counter requests =
      Counter.builder()
          .name("crosslist_requests_total")
          .help("Requests answered.")
          .labelNames("method", ROUTE, "status")
          .withoutExemplars()
          .register(registry);

  private final Histogram latency =
      Histogram.builder()
          .name("crosslist_request_duration_seconds")
          .help("Time to answer a request.")
          .labelNames("method", ROUTE)
          .classicOnly()
          .classicUpperBounds(0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10)
          .withoutExemplars()
          .register(registry);

  private final Counter alerts =
      Counter.builder()
          .name("crosslist_alerts_total")
          .help("Alerts raised: parties for a name, names for a document, entities for a match.")
          .labelNames(ROUTE)
          .withoutExemplars()
          .register(registry);

  Metrics(LiveRun run) {
    this.run = run;
    listGauge(
        "crosslist_list_age_seconds",
        "Time since the list's date, or since its run if it has none.",
        this::ageSeconds);
    listGauge("crosslist_list_parties", "Parties on the list.", Edition.Source::parties);
    listGauge(
        "crosslist_list_stale",
        "1 if the list's download failed, and an archived file was used.",
        list -> list.stale() ? 1 : 0);
    GaugeWithCallback.builder()
        .name("crosslist_reload_failed")
        .help("1 while the folder's latest run cannot be loaded.")
        .callback(gauge -> gauge.call(run.failure() == null ? 0 : 1))
        .register(registry);
  }

  void observe(Context request, float millis) {
    Endpoint endpoint = request.endpoints().lastHttpEndpoint();
    // A client may send any word as its method, so that of the route is taken.
    String method = endpoint == null ? "-" : endpoint.method.name();
    String route = RequestLog.route(request);
    requests.labelValues(method, route, Integer.toString(request.statusCode())).inc();
    latency.labelValues(method, route).observe(millis / 1000.0);
  }

  void countAlerts(Context request, long count) {
    alerts.labelValues(RequestLog.route(request)).inc(count);
  }

  void send(Context request) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    PrometheusTextFormatWriter.create().write(text, registry.scrape());
    request.contentType(PrometheusTextFormatWriter.CONTENT_TYPE).result(text.toByteArray());
  }

  private double ageSeconds(Edition.Source list) {
    LocalDate date = list.publicationDate();
    Instant since =
        date == null
            ? run.current().edition().startedAt()
            : date.atStartOfDay(ZoneOffset.UTC).toInstant();
    return (double) Duration.between(since, Instant.now()).toSeconds();
  }

  private void listGauge(String name, String help, ToDoubleFunction<Edition.Source> value) {
    GaugeWithCallback.builder()
        .name(name)
        .help(help)
        .labelNames("source")
        .callback(
            gauge ->
                run.current()
                    .edition()
                    .lists()
                    .forEach(list -> gauge.call(value.applyAsDouble(list), list.source())))
        .register(registry);
  }
}
