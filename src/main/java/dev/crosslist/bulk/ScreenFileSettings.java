package dev.crosslist.bulk;

import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.InputTable;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What {@code screen-file} is to do.
 *
 * @param from the folder of a published run
 * @param columns the columns that the user named
 * @param sheets the sheets to screen, or none for all
 * @param encoding that of the text files, or null to tell it from their bytes
 */
public record ScreenFileSettings(
    String from,
    String input,
    String out,
    Map<Field, List<String>> columns,
    List<String> sheets,
    @Nullable String encoding,
    double alertThreshold)
    implements Serializable {
  public ScreenFileSettings {
    columns = new TreeMap<>(columns); // Kryo cannot rebuild an EnumMap.
  }

  InputTable.Options readOptions() {
    return new InputTable.Options(columns, sheets, encoding, InputTable.Purpose.SCREENING);
  }
}
