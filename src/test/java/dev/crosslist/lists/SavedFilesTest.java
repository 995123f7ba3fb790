package dev.crosslist.lists;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.files.Decoding;
import dev.crosslist.files.Input;
import dev.crosslist.files.Inputs;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a list was saved or packed, it gives the clean file's parties. */
class SavedFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("dev.crosslist.lists.Samples#all")
  void encodingsLineEndsAndArchives(Path sample) throws IOException {
    StringWriter read = new StringWriter();
    try (Reader in = Decoding.open(new Input("sample", () -> Files.newInputStream(sample)))) {
      in.transferTo(read);
    }
    String text = read.toString();
    List<Party> clean = parties(sample, text.getBytes(UTF_8));
    for (byte[] saved :
        List.of(
            ("\uFEFF" + text).getBytes(UTF_8),
            text.getBytes(UTF_16),
            text.replaceAll("\r?\n", "\r").getBytes(UTF_8),
            ("\n" + text.replaceAll("\r?\n", "\r\n\r\n")).getBytes(UTF_8),
            Normalizer.normalize(text, Normalizer.Form.NFD).getBytes(UTF_8),
            Inputs.gzip(text.getBytes(UTF_8)),
            Inputs.zip(Map.of("some/file.txt", text.getBytes(UTF_16))))) {
      assertThat(parties(sample, saved)).isEqualTo(clean);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " encoding=\"utf-8\"", " encoding=\"windows-1252\""})
  void xmlInWindows1252WhateverItDeclares(String declared) throws IOException {
    String xml =
        Files.readString(Samples.SDN_XML)
            .replace("Andres", "Andrés")
            .replace(" standalone=\"yes\"", declared);
    assertThat(parties(Samples.SDN_XML, xml.getBytes(Charset.forName("windows-1252"))))
        .isEqualTo(parties(Samples.SDN_XML, xml.getBytes(UTF_8)))
        .anyMatch(party -> party.primaryName().fullName().startsWith("Andrés"));
  }

  @ParameterizedTest
  @ValueSource(chars = {';', '\t'})
  void separatorsColumnOrderAndTitleRows(char separator) throws IOException {
    for (Path sample : List.of(Samples.CONLIST_CSV, Samples.UK_CSV)) {
      String untitled =
          Files.readString(sample)
              .replaceFirst(".*\n", "")
              .replace("Name 6,Name 1", "NAME 6,name_1");
      StringBuilder saved = new StringBuilder();
      for (CSVRecord row : CSVFormat.DEFAULT.parse(new StringReader(untitled))) {
        List<String> cells = new ArrayList<>(row.toList());
        Collections.reverse(cells);
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .get()
            .printRecord(saved, cells.toArray());
      }
      for (String title : List.of("", "Export, of Monday\n\nName 6\n")) {
        assertThat(parties(sample, (title + saved).getBytes(UTF_8)))
            .isEqualTo(Read.uk(sample).parties());
      }
    }
  }

  /** A run opens its lists in parallel. */
  @Test
  void archivesOpenedAtOnceKeepTheirChecksums() throws Exception {
    byte[] padded = (Files.readString(Samples.SDN_XML) + " ".repeat(1 << 22)).getBytes(UTF_8);
    Path zip = Files.write(folder.resolve("list.zip"), Inputs.zip(Map.of("sdn.xml", padded)));
    Path gzip = Files.write(folder.resolve("list.gz"), Inputs.gzip(padded));
    List<Callable<ListFile>> tasks = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      Path archive = i % 2 == 0 ? zip : gzip;
      tasks.add(() -> Read.recognise(archive, Party.US));
    }
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (Future<ListFile> opened : threads.invokeAll(tasks)) {
        assertThat(opened.get().format().name()).isEqualTo("OFAC SDN XML");
      }
    } finally {
      threads.shutdown();
    }
  }

  private List<Party> parties(Path sample, byte[] content) throws IOException {
    return Read.of(
            Files.write(folder.resolve("list (copy 2) [final]"), content), Samples.source(sample))
        .parties();
  }
}
