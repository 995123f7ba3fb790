package dev.crosslist.publish.report;

import dev.crosslist.link.Links;
import dev.crosslist.lists.ListInfo;
import java.time.Instant;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * The run that a report describes.
 *
 * @param previousRun when the run before started, or null where there is none to compare with
 * @param previousLists the lists of the run before, which {@code changes} may also name
 */
public record ReportInput(
    Instant startedAt,
    List<ListInfo> lists,
    boolean showsWatchlists,
    List<String> warnings,
    Links links,
    @Nullable Instant previousRun,
    List<ListInfo> previousLists,
    Dataset<Row> changes) {}
