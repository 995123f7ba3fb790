package dev.crosslist.fetch;

import java.net.URI;
import java.util.regex.Pattern;

/**
 * Where a list is published.
 *
 * @param fileFlag how to give the list as a file instead, for the message of a failure
 */
public record Remote(String source, URI url, String fileFlag) {
  private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z0-9][\\w.-]{0,90}\\.\\w{1,8}");

  /** The address as messages and the output show it: without a password or a token. */
  public String address() {
    String port = url.getPort() < 0 ? "" : ":" + url.getPort();
    return url.getScheme() + "://" + url.getHost() + port + url.getRawPath();
  }

  URI withoutLogin() {
    return URI.create(address() + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery()));
  }

  String fileName() {
    String name = url.getPath().substring(url.getPath().lastIndexOf('/') + 1);
    return PLAIN_NAME.matcher(name).matches() ? name : source + "-list";
  }
}
