package dev.crosslist.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.SSLContext;
import org.apache.hc.core5.ssl.SSLContexts;

/** A publisher's server on loopback. */
public final class ListServer implements AutoCloseable {
  private final HttpServer server;
  private final Map<String, Queue<HttpHandler>> answers = new ConcurrentHashMap<>();
  final List<HttpExchange> requests = new CopyOnWriteArrayList<>();

  public ListServer() throws IOException {
    this(HttpServer.create());
  }

  ListServer(SSLContext tls) throws IOException {
    this(https(tls));
  }

  private ListServer(HttpServer unbound) throws IOException {
    server = unbound;
    server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange);
          Queue<HttpHandler> queue = answers.get(exchange.getRequestURI().getPath());
          (queue.size() > 1 ? queue.remove() : queue.element()).handle(exchange);
        });
    server.start();
  }

  /** Gives the answers in turn, and the last one from then on. */
  public URI serve(String path, HttpHandler... inTurn) {
    answers.put(path, new ConcurrentLinkedQueue<>(List.of(inTurn)));
    return URI.create(
        (server instanceof HttpsServer ? "https" : "http") + "://127.0.0.1:" + port() + path);
  }

  int port() {
    return server.getAddress().getPort();
  }

  /** Holds a new certificate for 127.0.0.1, and trusts only that. */
  static SSLContext selfSigned(Path keys) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    String options =
        "-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -storepass changeit";
    command.addAll(List.of(options.split(" ", -1)));
    command.addAll(List.of("-keystore", keys.toString()));
    new ProcessBuilder(command).start().waitFor();
    char[] password = "changeit".toCharArray();
    return SSLContexts.custom()
        .loadKeyMaterial(keys, password, password)
        .loadTrustMaterial(keys, password)
        .build();
  }

  private static HttpsServer https(SSLContext tls) throws IOException {
    HttpsServer server = HttpsServer.create();
    server.setHttpsConfigurator(new HttpsConfigurator(tls));
    return server;
  }

  public static HttpHandler body(String text) {
    return body(text.getBytes(UTF_8));
  }

  public static HttpHandler body(byte[] bytes) {
    return exchange -> {
      exchange.sendResponseHeaders(200, bytes.length);
      exchange.getResponseBody().write(bytes);
      exchange.close();
    };
  }

  public static HttpHandler status(int status) {
    return status(status, "Server", "test");
  }

  public static HttpHandler status(int status, String header, String value) {
    return exchange -> {
      exchange.getResponseHeaders().add(header, value);
      exchange.sendResponseHeaders(status, -1);
      exchange.close();
    };
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
