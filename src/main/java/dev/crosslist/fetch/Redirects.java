package dev.crosslist.fetch;

import java.net.URI;
import java.net.URISyntaxException;
import org.apache.hc.client5.http.impl.DefaultRedirectStrategy;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpRequest;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.protocol.HttpContext;

/**
 * Follows a redirect unless it leaves https. Its errors never quote the target, which is signed.
 */
final class Redirects extends DefaultRedirectStrategy {
  @Override
  public URI getLocationURI(HttpRequest request, HttpResponse response, HttpContext context)
      throws HttpException {
    try {
      return target(request.getUri(), response.getFirstHeader(HttpHeaders.LOCATION).getValue());
    } catch (URISyntaxException e) {
      throw new HttpException("the server redirects to a malformed address");
    }
  }

  static URI target(URI from, String location) throws HttpException, URISyntaxException {
    URI to = from.resolve(new URI(location.replace(" ", "%20")));
    if (to.getHost() == null
        || !("https".equalsIgnoreCase(to.getScheme())
            || from.getScheme().equalsIgnoreCase(to.getScheme()))) {
      throw new HttpException("the server redirects to no address, or to a less secure one");
    }
    return to;
  }
}
