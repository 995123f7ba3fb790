package dev.crosslist.publish.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crosslist.files.Resources;
import java.util.Base64;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;

/** Puts the template, the files that it names and the data into one HTML document. */
public final class Page {
  private static final String TEMPLATE = "report.html";
  private static final Pattern STYLE =
      Pattern.compile("<link rel=\"stylesheet\" href=\"([^\"]+)\">");
  private static final Pattern SCRIPT = Pattern.compile("<script src=\"([^\"]+)\"></script>");

  /** Only these very scripts and styles run, they cannot make markup of text, and nothing loads. */
  private static final String POLICY =
      "default-src 'none'; script-src %s; style-src %s; img-src data:; base-uri 'none';"
          + " form-action 'none'; require-trusted-types-for 'script'";

  private Page() {}

  static String around(String json) {
    return around(TEMPLATE, json);
  }

  /** Another page's template, and the files that it names, are given by absolute resource paths. */
  public static String around(String template, String json) {
    Inlined styles = inline(resource(template), STYLE, "style");
    Inlined scripts = inline(styles.html(), SCRIPT, "script");
    String icon = base64(resource("/dev/crosslist/look/icon.svg").getBytes(UTF_8));
    // Without a "<", nothing in the data can end its element. It goes in last, so it is never
    // searched.
    return scripts
        .html()
        .replace("{{policy}}", POLICY.formatted(scripts.hashes(), styles.hashes()))
        .replace("{{icon}}", "data:image/svg+xml;base64," + icon)
        .replace("{{data}}", json.replace("<", "\\u003c"));
  }

  private static Inlined inline(String html, Pattern reference, String tag) {
    StringJoiner hashes = new StringJoiner(" ");
    String inlined =
        reference
            .matcher(html)
            .replaceAll(
                found -> {
                  String text = resource(found.group(1));
                  hashes.add("'sha256-" + base64(DigestUtils.sha256(text)) + "'");
                  return Matcher.quoteReplacement("<" + tag + ">" + text + "</" + tag + ">");
                });
    return new Inlined(inlined, hashes.toString());
  }

  /** Browsers hash text with its line ends normalised, whatever the checkout made of them. */
  private static String resource(String name) {
    return Resources.text(Page.class, name).replace("\r\n", "\n");
  }

  private static String base64(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }

  private record Inlined(String html, String hashes) {}
}
