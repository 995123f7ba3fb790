package dev.crosslist.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Base64;
import java.util.List;
import org.apache.commons.io.function.IORunnable;

/** A proxy on loopback that wants a login, and then tunnels to one port of loopback. */
final class TunnelProxy implements AutoCloseable {
  private static final String CHALLENGE =
      """
      HTTP/1.1 407 Proxy Authentication Required\r
      Proxy-Authenticate: Basic realm="office"\r
      Connection: close\r
      Content-Length: 0\r
      \r
      """;

  private final ServerSocket socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
  private final int targetPort;
  private final String expected;

  TunnelProxy(int targetPort, String login) throws IOException {
    this.targetPort = targetPort;
    this.expected =
        "Proxy-Authorization: Basic "
            + Base64.getEncoder().encodeToString(login.getBytes(ISO_8859_1));
    inBackground(
        () -> {
          while (true) {
            Socket client = socket.accept();
            inBackground(() -> serve(client));
          }
        });
  }

  String address() {
    return "127.0.0.1:" + socket.getLocalPort();
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }

  private void serve(Socket client) throws IOException {
    try (client) {
      List<String> head =
          new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1))
              .lines()
              .takeWhile(line -> !line.isEmpty())
              .toList();
      if (!head.contains(expected)) {
        client.getOutputStream().write(CHALLENGE.getBytes(ISO_8859_1));
        return;
      }
      try (Socket target = new Socket(InetAddress.getLoopbackAddress(), targetPort)) {
        client.getOutputStream().write("HTTP/1.1 200 OK\r\n\r\n".getBytes(ISO_8859_1));
        inBackground(() -> target.getInputStream().transferTo(client.getOutputStream()));
        client.getInputStream().transferTo(target.getOutputStream());
      }
    }
  }

  private static void inBackground(IORunnable work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException closed) {
                // The other end has hung up, which ends the work.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }
}
