package dev.crosslist.publish.report;

import dev.crosslist.link.Links;
import dev.crosslist.lists.ListInfo;
import java.time.Instant;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * What a report tells of.
 *
 * @param previousRun when the run before started, or null where this is the folder's first
 */
public record ReportInput(
    Instant startedAt,
    List<ListInfo> lists,
    List<String> warnings,
    Links links,
    @Nullable Instant previousRun,
    Dataset<Row> changes) {}
