package dev.crosslist.cli;

import dev.crosslist.files.Text;
import dev.crosslist.snapshot.Edition;
import dev.crosslist.web.ListStatus;
import java.util.List;
import java.util.Objects;

/** Says which lists a name is screened against. */
final class ListsLine {
  private ListsLine() {}

  static String of(Edition edition) {
    return of(ListStatus.of(edition));
  }

  static String of(List<ListStatus> lists) {
    return Text.listed(
        lists.stream()
            .map(
                list ->
                    "%s (%s parties, %s)"
                        .formatted(
                            list.source(),
                            Text.count(list.count()),
                            Objects.toString(list.publicationDate(), "undated")))
            .toList());
  }
}
