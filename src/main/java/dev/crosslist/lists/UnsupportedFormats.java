package dev.crosslist.lists;

import dev.crosslist.files.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Names the files that people bring in place of a list, so that the refusal tells what to do. */
final class UnsupportedFormats {
  private record Signature(Predicate<FileHead> matches, String description) {}

  private static final List<Signature> KNOWN =
      List.of(
          new Signature(head -> Text.tidy(head.text()) == null, "the file is empty"),
          new Signature(
              root("(?i)html|head|body|title|meta|script|div|h1|p")
                  .or(starts("(?i)<!doctype html")),
              "this is an HTML page, probably an error page saved in place of the list."
                  + " Download the list again"),
          new Signature(
              starts("(?s)\\{.*\"(?:sources_used|alt_names|source_list_url)\""),
              "this is the Consolidated Screening List as JSON. Download it as CSV"),
          new Signature(
              root("Error").or(starts("\\{")),
              "this is a server's error message or other JSON or XML, not a list."
                  + " Download the list again"),
          new Signature(
              root("sanctionsData"),
              "this is an OFAC delta file, which holds only changes. Download the full list"),
          new Signature(
              starts("(?is).{0,400}Entity_logical_?Id"),
              "this is the EU list as CSV, which Crosslist does not read. Download it as XML 1.1"),
          new Signature(
              root("WHOLE"), "this is the EU list in its XML format 1.0. Download it as XML 1.1"),
          new Signature(starts("%PDF"), "this is a PDF file. Download the list as XML or CSV"),
          new Signature(
              starts("(?s).{1,3}\u0011.{1,3}\u001a"),
              "this is an .xls or encrypted workbook. Save it as plain .xlsx or as CSV"),
          new Signature(
              head -> head.text().startsWith("PK") && head.text().contains("xl/"),
              "this workbook has no header with the columns of a known list"),
          new Signature(
              starts("PK\u0003\u0004"), "this is an archive inside an archive. Unpack it first"),
          new Signature(
              starts("\\d+,(?:\\d+,.*-0-|\")"),
              "this looks like a side file of OFAC's CSV set. Give sdn.csv or its folder"));

  private UnsupportedFormats() {}

  /** For a file that no format has recognised. */
  static Optional<String> describe(FileHead head) {
    return KNOWN.stream()
        .filter(signature -> signature.matches.test(head))
        .map(Signature::description)
        .findFirst();
  }

  private static Predicate<FileHead> root(String regex) {
    return head -> head.xmlRoot().matches(regex);
  }

  private static Predicate<FileHead> starts(String regex) {
    return head -> Pattern.compile(regex).matcher(head.text()).lookingAt();
  }
}
