package dev.crosslist.lists;

import dev.crosslist.files.Archives;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Input;
import dev.crosslist.files.Limits;
import dev.crosslist.party.ListKind;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds one source's list in a file, an archive or a folder. */
record Recogniser(String source, ListKind kind, List<ListFormat> formats) {
  private record Found(Input file, ListFormat format) {}

  ListFile recognise(Location path) throws IOException {
    List<Input> files = unpack(path.isFolder() ? contents(path) : List.of(path));
    Found list = files.size() == 1 ? identify(files.get(0)) : choose(files, path);
    boolean alone = files.size() == 1 && !path.isFolder();
    List<Input> neighbours = alone ? neighbours(path, list) : files;
    FileSet set =
        new FileSet(
            list.file,
            list.format instanceof SetFormat format
                ? format.sideFiles(list.file, neighbours)
                : List.of());
    boolean oneStoredFile = !path.isFolder() && (!alone || set.sides().isEmpty());
    return new ListFile(
        path, list.format, kind, set, oneStoredFile ? List.of(path.input()) : set.all());
  }

  private Found identify(Input file) throws IOException {
    FileHead head = FileHead.of(file);
    ListFormat format =
        formatOf(head)
            .orElseThrow(
                () -> file.fault(UnsupportedFormats.describe(head).orElseGet(this::unknown)));
    if (!format.source().equals(source)) {
      throw file.fault(
          "this is the %s list (%s), but it was given as the %s list. Give it as --list %s=PATH"
              .formatted(format.source(), format.name(), source, format.source()));
    }
    return new Found(file, format);
  }

  private Found choose(List<Input> files, Location path) throws IOException {
    List<Found> lists = new ArrayList<>();
    List<String> refusals = new ArrayList<>();
    for (Input file : files) {
      try {
        lists.add(identify(file));
      } catch (BadInputException notTheList) {
        refusals.add(notTheList.getMessage());
      }
    }
    if (lists.size() == 1) {
      return lists.get(0);
    } else if (lists.isEmpty()) {
      String causes = refusals.stream().limit(4).map(". "::concat).collect(Collectors.joining());
      throw new BadInputException(path.name(), "holds no " + source + " list" + causes);
    }
    throw new BadInputException(
        path.name(),
        "holds several %s lists (%s). Give the path of one"
            .formatted(
                source,
                lists.stream()
                    .map(list -> list.file.fileName())
                    .collect(Collectors.joining(", "))));
  }

  private Optional<ListFormat> formatOf(FileHead head) {
    return formats.stream().filter(format -> format.recognises(head)).findFirst();
  }

  private String unknown() {
    String known =
        formats.stream()
            .filter(format -> format.source().equals(source))
            .map(ListFormat::name)
            .collect(Collectors.joining(", "));
    return "not a " + source + " sanctions list in a known format (" + known + ")";
  }

  private static List<Location> contents(Location folder) throws IOException {
    List<Location> files = folder.files();
    if (files.size() > Limits.FILES_TOGETHER) {
      throw new BadInputException(
          folder.name(),
          "holds over " + Limits.FILES_TOGETHER + " files. Give the list's own path");
    }
    return files;
  }

  private List<Input> neighbours(Location file, Found list) throws IOException {
    if (!(list.format instanceof SetFormat set)) {
      return List.of();
    }
    return unpack(
        file.parent().files().stream()
            .filter(other -> set.mayAccompany(list.file, other.input()))
            .toList());
  }

  private List<Input> unpack(List<Location> stored) throws IOException {
    List<Input> files = new ArrayList<>();
    for (Location file : stored) {
      if (file.size() > Limits.FILE_BYTES && !isUnlimited(Archives.peek(file.input()))) {
        throw new BadInputException(
            file.name(), "the file is " + Limits.exceeded(Limits.FILE_BYTES));
      }
      files.addAll(Archives.unpack(file.input(), this::isUnlimited));
    }
    return files;
  }

  private boolean isUnlimited(Input file) throws IOException {
    return ListFormat.anyIsUnlimited(formats, file);
  }
}
