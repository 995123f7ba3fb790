package dev.crosslist.cli;

import dev.crosslist.files.BadInputException;
import dev.crosslist.lists.formats.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name the lists' files. */
final class ListFlags {
  @Option(
      names = "--list",
      paramLabel = "CODE=PATH",
      description =
          "A list and its file, such as UN=consolidated.xml. May be repeated. The codes are US, UK, NONSDN, UN, EU, AU, CA and CSL; any other names a list of your own.")
  List<String> lists = new ArrayList<>();

  @Option(names = "--us", paramLabel = "PATH", description = "The same as --list US=PATH.")
  @Nullable String us;

  @Option(names = "--uk", paramLabel = "PATH", description = "The same as --list UK=PATH.")
  @Nullable String uk;

  /** In the registry's order. Refuses a malformed code, and a list that is given twice. */
  Map<Source, String> paths() {
    List<String> all = new ArrayList<>(lists);
    Optional.ofNullable(us).ifPresent(path -> all.add(Source.US.code() + "=" + path));
    Optional.ofNullable(uk).ifPresent(path -> all.add(Source.UK.code() + "=" + path));
    Map<Source, String> paths = new TreeMap<>();
    for (String list : all) {
      int sign = list.indexOf('=');
      if (sign < 0) {
        throw new BadInputException(
            "--list must be CODE=PATH, such as UK=ConList.csv, not " + list);
      }
      Source source = Source.withCode(list.substring(0, sign), "--list");
      if (paths.put(source, list.substring(sign + 1)) != null) {
        throw new BadInputException("the " + source.code() + " list is given twice");
      }
    }
    return paths;
  }
}
