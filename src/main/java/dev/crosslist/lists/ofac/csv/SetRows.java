package dev.crosslist.lists.ofac.csv;

import dev.crosslist.files.Cursor;
import dev.crosslist.files.Ending;
import dev.crosslist.files.Input;
import dev.crosslist.lists.FileHead;
import dev.crosslist.lists.FileSet;
import dev.crosslist.lists.ListRow;
import dev.crosslist.lists.Notes;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows of a whole set, file after file, with a watch for signs that a file was cut short. */
final class SetRows implements Cursor<ListRow> {
  /** Side files may be a few days newer than the main file, and so know a few more parties. */
  private static final int MAX_PARTIES_PAST_THE_END = 9;

  private final Input main;
  private final Notes notes;
  private final Map<Part, Input> files = new EnumMap<>(Part.class);
  private final Iterator<Map.Entry<Part, Input>> waiting;
  private final Set<Long> pastTheEnd = new HashSet<>();
  private Map.Entry<Part, Input> file;
  private PartRows rows;
  private long highestId;
  private boolean mainIsWhole = true;

  SetRows(FileSet set, Notes notes) throws IOException {
    this.main = set.main();
    this.notes = notes;
    for (Input input : set.all()) {
      Part.of(FileHead.of(input)).ifPresent(part -> files.put(part, input));
    }
    warnOfMissingFiles();
    this.waiting = files.entrySet().iterator();
    this.file = waiting.next();
    this.rows = PartRows.open(file.getValue(), file.getKey(), notes);
  }

  @Override
  public @Nullable ListRow next() throws IOException {
    ListRow row = rows.next();
    while (row == null) {
      checkEnding();
      if (!waiting.hasNext()) {
        return null;
      }
      rows.close();
      file = waiting.next();
      rows = PartRows.open(file.getValue(), file.getKey(), notes);
      row = rows.next();
    }
    watch(Long.parseLong(row.party()));
    return row;
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }

  private void watch(long id) {
    if (file.getKey() == Part.MAIN) {
      highestId = Math.max(highestId, id);
    } else if (!mainIsWhole
        && id > highestId
        && pastTheEnd.add(id)
        && pastTheEnd.size() > MAX_PARTIES_PAST_THE_END) {
      throw main.fault(
          "the file was cut short: it stops at the id %d without OFAC's end mark, and %s goes on"
              .formatted(highestId, file.getValue().fileName()));
    }
  }

  /** OFAC has published the comments without the mark. */
  private void checkEnding() {
    if (rows.ending() != Ending.MARKED && file.getKey() != Part.COMMENTS) {
      mainIsWhole &= file.getKey() != Part.MAIN;
      notes.warn(
          file.getValue().fileName() + " lacks OFAC's end mark, so it was edited or cut short");
    }
  }

  private void warnOfMissingFiles() {
    List<String> missing =
        Part.SIDES.stream()
            .filter(part -> !files.containsKey(part))
            .map(part -> part.usualName)
            .toList();
    if (!missing.isEmpty()) {
      notes.warn(
          "%d of the 3 side files missing or empty (%s): the parties lack what those hold"
              .formatted(missing.size(), String.join(", ", missing)));
    }
  }
}
