package dev.crosslist.lists;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Inputs;
import dev.crosslist.files.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "' ' | the file is empty",
        "<!DOCTYPE html><html><body>Forbidden</body></html> | this is an HTML page",
        "<?xml version='1.0'?><Error><Code>AccessDenied</Code></Error> | a server's error message",
        "<sanctionsData xmlns='https://www.treasury.gov/ofac/DeltaFile/1.0'/> | an OFAC delta file",
        "<CONSOLIDATED_LIST/> | the UN list",
        "<export xmlns='http://eu.europa.ec/fpi/fsd/export'/> | the EU list",
        "fileGenerationDate;Entity_LogicalId;Entity_Remark | the EU list as CSV",
        "<WHOLE Date='01/12/2026'/> | the EU list in its XML format 1.0",
        "{\"total\": 1, \"sources_used\": []} | the Consolidated Screening List as JSON",
        "<data-set><record><Country>Iran</Country></record></data-set> | Give it as --list CA=PATH",
        "<Designations/> | this is the UK list (UK Sanctions List XML), but it was given as the US list",
        "36,12,aka,AERO,-0- | a side file of OFAC's CSV set",
        "name,city | not a US sanctions list in a known format"
      })
  void namesWhatWasGivenInstead(String content, String cause) {
    assertRefused(content.getBytes(UTF_8), cause);
  }

  @Test
  void namesAMissingFileAndAFolderWithoutAList() {
    assertThatThrownBy(() -> Read.us(folder.resolve("sdn.xml")))
        .hasMessageEndingWith("sdn.xml: no such file");
    assertThatThrownBy(() -> Read.us(folder)).hasMessage(folder + ": holds no US list");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "data/sdn.xml | <Record_Count>30 | <Record_Count>31 | promises 31 records, but the file holds 30",
        "data/sdn.xml | </sdnList> | '' | it was cut short",
        "data/sdn.xml | 12/01/2026 | 31/01/2026 | line 4: Publish_Date",
        "data/un-consolidated.xml | </CONSOLIDATED_LIST> | '' | it was cut short",
        "src/test/resources/lists/australia.csv | Name Type | Kind | the column \"Name Type\" is missing",
        "data/ConList.csv | Group ID | Group | line 2: the column \"Group ID\" is missing",
        "data/ConList.csv | Name 2 | Second | line 2: the column \"Name 2\" is missing",
        "src/test/resources/lists/UK-Sanctions-List.csv | Unique ID | Id | the column \"Unique ID\" is missing"
      })
  void namesThePlaceOfAFault(Path sample, String before, String after, String cause) {
    assertThatThrownBy(() -> Samples.edited(sample, folder, text -> text.replace(before, after)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(sample.getFileName().toString(), cause);
  }

  @Test
  void neverResolvesAnEntity() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "90001");
    String xml =
        "<!DOCTYPE sdnList [<!ENTITY x SYSTEM '%s'>]><sdnList><sdnEntry><uid>&x;</uid></sdnEntry></sdnList>";
    assertRefused(xml.formatted(other.toUri()).getBytes(UTF_8), "declares a DTD");
  }

  @Test
  void refusesXmlBeyondTheLimits() {
    Map.of(
            "<a>".repeat(100),
            "nested deeper than the limit of 50",
            "<remarks>" + "x".repeat(100_001) + "</remarks>",
            "<remarks> is longer than the limit",
            "<!--" + "x".repeat(4_100_000),
            "the record is longer than the limit")
        .forEach(
            (xml, cause) -> assertRefused(("<sdnList><sdnEntry>" + xml).getBytes(UTF_8), cause));
  }

  @Test
  void refusesFilesAndArchivesBeyondTheLimits() throws IOException {
    Path huge = folder.resolve("huge.xml");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1);
    }
    assertThatThrownBy(() -> Read.us(huge))
        .hasMessageEndingWith("larger than the limit of 1,024 MiB");

    byte[] member = Inputs.gzip(new byte[1 << 24]);
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    Collections.nCopies(80, member).forEach(bomb::writeBytes);
    assertRefused(bomb.toByteArray(), "unpacked, the archive is larger than the limit");
  }

  @Test
  void refusesArchivesThatAreCutOrNested() throws IOException {
    byte[] xml = Files.readAllBytes(Samples.SDN_XML);
    byte[] zip = Inputs.zip(Map.of("sdn.xml", xml));
    for (byte[] archive : List.of(zip, Inputs.gzip(xml))) {
      assertRefused(Arrays.copyOf(archive, archive.length - 5), "cut short");
    }
    assertRefused(Inputs.gzip(zip), "an archive inside an archive");
  }

  private void assertRefused(byte[] content, String cause) {
    Path file = folder.resolve("list");
    assertThatThrownBy(() -> Read.us(Files.write(file, content)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(cause);
  }
}
