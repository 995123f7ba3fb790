package dev.crosslist;

import dev.crosslist.engine.Progress;
import dev.crosslist.link.training.Labels;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;

/** The six real lists that the benchmarks and the link labels are about. */
public final class SixLists {
  /** Each list's file below the shared folder, by its code. */
  public static final Map<String, String> FILES =
      new TreeMap<>(
          Map.of(
              "US", "lists/2025-xml/sdn.xml",
              "UK", "lists/2025-xml/UK-Sanctions-List.xml",
              "UN", "lists/more/un/consolidated_2025-04-19.xml",
              "EU", "lists/more/eu/REBUILT_fsf_1_1_2026-02-23.xml.gz",
              "CA", "lists/more/canada/sema-lmes_2025-03.xml",
              "AU", "lists/more/australia/Australian_Sanctions_Consolidated_List_2026-02-24.xlsx"));

  private SixLists() {}

  /** The caller closes the lists. */
  public static Map<String, SanctionsList> read() throws IOException {
    Map<String, SanctionsList> lists = new TreeMap<>();
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      lists.put(file.getKey(), read(file.getValue(), file.getKey()));
    }
    return lists;
  }

  public static SanctionsList read(String file, String code) throws IOException {
    return Source.recognise(locate(Shared.path(file).toString()), code)
        .read(TestSpark.session(), new Progress(line -> {}));
  }

  /** Takes the name of a file in the project's labels folder. */
  public static Labels labels(String file) throws IOException {
    return Labels.read(locate("labels/" + file).input());
  }

  private static Location locate(String path) {
    return Location.of(TestSpark.session(), path);
  }
}
