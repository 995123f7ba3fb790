package dev.crosslist.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crosslist.names.NameMatcher;
import dev.crosslist.screen.document.DocumentQuery;
import dev.crosslist.screen.document.DocumentScreener;
import dev.crosslist.screen.document.EntityExtractor;
import dev.crosslist.screen.document.FoundName;
import dev.crosslist.web.LoadedRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.apache.commons.lang3.StringUtils;

/**
 * Counts the alerts on texts that should name no listed party, in documents of 100 kB.
 *
 * <p>Arguments: the folder of a run, then text files.
 */
public final class DocumentAlerts {
  private static final int DOCUMENT_LENGTH = 100_000;
  private static final int NAMES_SHOWN = 40;

  private DocumentAlerts() {}

  public static void main(String[] args) throws IOException {
    DocumentScreener documents =
        LoadedRun.from(Path.of(args[0]), NameMatcher.ALERT_THRESHOLD).documents();
    for (String file : Arrays.copyOfRange(args, 1, args.length)) {
      report(Path.of(file), documents);
    }
  }

  private static void report(Path file, DocumentScreener documents) throws IOException {
    String text = new String(Files.readAllBytes(file), UTF_8);
    List<FoundName> alerts = new ArrayList<>();
    LongSummaryStatistics millis = new LongSummaryStatistics();
    for (int start = 0; start < text.length(); start += DOCUMENT_LENGTH) {
      DocumentQuery document = DocumentQuery.of(StringUtils.mid(text, start, DOCUMENT_LENGTH));
      long began = System.nanoTime();
      documents.screen(document, EntityExtractor.NONE).stream()
          .filter(FoundName::isMatch)
          .forEach(alerts::add);
      millis.accept((System.nanoTime() - began) / 1_000_000);
    }
    int words = StringUtils.split(text).length;
    System.out.printf(
        "%s: %,d words, %d alerts, %.2f per 10,000 words; %.0f ms a document%n",
        file.getFileName(), words, alerts.size(), 1e4 * alerts.size() / words, millis.getAverage());
    alerts.stream()
        .map(
            alert ->
                "  %s: %s, %.2f"
                    .formatted(
                        alert.name(),
                        alert.hits().get(0).matchedName(),
                        alert.hits().get(0).score()))
        .distinct()
        .limit(NAMES_SHOWN)
        .forEach(System.out::println);
  }
}
