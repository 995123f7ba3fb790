package dev.crosslist.monitor;

import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.tabular.InputTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code screen-file} is to do.
 *
 * @param from the folder of a published run
 * @param sources the codes of the lists to screen against, or none for all
 * @param decisions the file of analysts' decisions
 * @param format null to keep that of the folder
 */
public record ScreenFileSettings(
    String from,
    String input,
    String out,
    InputTable.Options reading,
    List<String> sources,
    double alertThreshold,
    @Nullable String decisions,
    @Nullable TableFormat format,
    GuardLimits guards) {}
