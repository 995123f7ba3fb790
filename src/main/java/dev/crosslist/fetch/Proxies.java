package dev.crosslist.fetch;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hc.client5.http.auth.AuthScope;
import org.apache.hc.client5.http.auth.CredentialsProvider;
import org.apache.hc.client5.http.auth.CredentialsStore;
import org.apache.hc.client5.http.auth.UsernamePasswordCredentials;
import org.apache.hc.client5.http.impl.auth.SystemDefaultCredentialsProvider;
import org.apache.hc.client5.http.impl.routing.SystemDefaultRoutePlanner;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.jspecify.annotations.Nullable;

/** Routes through the proxy that the environment names, or else by the JVM's settings. */
final class Proxies extends SystemDefaultRoutePlanner {
  private final Map<String, String> environment;

  Proxies(Map<String, String> environment) {
    super(null);
    this.environment = environment;
  }

  @Override
  protected @Nullable HttpHost determineProxy(HttpHost target, HttpContext context)
      throws HttpException {
    String variable = target.getSchemeName() + "_proxy";
    if (variable(variable).isEmpty() || isExempt(target.getHostName())) {
      return super.determineProxy(target, context);
    }
    return host(
        address(variable)
            .orElseThrow(
                () ->
                    new HttpException(
                        variable + " is not an address such as http://proxy.example:3128")));
  }

  /**
   * Each login goes only to the host and port in whose address it stands: a proxy or the list's.
   */
  CredentialsProvider credentials(URI list) {
    CredentialsStore logins = new SystemDefaultCredentialsProvider();
    Stream.of(address("http_proxy"), address("https_proxy"))
        .flatMap(Optional::stream)
        .forEach(proxy -> addLogin(logins, host(proxy), proxy));
    int port = list.getPort() >= 0 ? list.getPort() : list.getScheme().equals("https") ? 443 : 80;
    addLogin(logins, new HttpHost(list.getScheme(), list.getHost(), port), list);
    return logins;
  }

  private static void addLogin(CredentialsStore logins, HttpHost host, URI address) {
    if (address.getUserInfo() != null) {
      String[] login = address.getUserInfo().split(":", 2);
      char[] password = (login.length > 1 ? login[1] : "").toCharArray();
      logins.setCredentials(
          new AuthScope(host), new UsernamePasswordCredentials(login[0], password));
    }
  }

  /** A proxy is spoken to in plain HTTP, also where its address is mistakenly written as https. */
  private static HttpHost host(URI proxy) {
    return new HttpHost("http", proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort());
  }

  private Optional<URI> address(String variable) {
    String proxy = variable(variable);
    try {
      return Optional.of(new URI(proxy.contains("://") ? proxy : "http://" + proxy))
          .filter(uri -> uri.getHost() != null && uri.getScheme().startsWith("http"));
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  private boolean isExempt(String hostName) {
    String host = hostName.toLowerCase(Locale.ROOT);
    return Stream.of(variable("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+"))
        .map(entry -> entry.replaceFirst("^\\*?\\.", "").replaceFirst(":[0-9]+$", ""))
        .anyMatch(
            domain -> domain.equals("*") || host.equals(domain) || host.endsWith("." + domain));
  }

  private String variable(String name) {
    return environment
        .getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
        .strip();
  }
}
