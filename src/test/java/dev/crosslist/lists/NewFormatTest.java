package dev.crosslist.lists;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.files.Cursor;
import dev.crosslist.files.Input;
import dev.crosslist.files.Table;
import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.ListKind;
import dev.crosslist.party.Name;
import dev.crosslist.party.NamePart;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example in docs/code.md: another list needs one class. */
class NewFormatTest {
  private static final List<String> COLUMNS = List.of("Ref", "Type", "Name", "Born");

  private record HarbourList(String name, String source) implements StreamFormat {
    @Override
    public boolean recognises(FileHead head) {
      return head.countColumns(COLUMNS) == COLUMNS.size();
    }

    @Override
    public Cursor<Party> parties(Input file, Notes notes) throws IOException {
      return Table.open(file, COLUMNS)
          .filterMap(
              row -> {
                Place place = new Place(file.name(), row.line());
                PartyBuilder party =
                    new PartyBuilder(place, place.require("Type", row.get("Type")), notes);
                NamePart name =
                    NamePart.whole(party.type(), place.require("Name", row.get("Name")));
                party.name(Name.of(AliasType.PRIMARY, AliasQuality.STRONG, List.of(name), null));
                party.birthDate(row.get("Born"));
                return Optional.of(party.build(source(), place.require("Ref", row.get("Ref"))));
              });
    }
  }

  @Test
  void isRecognisedAndReadInTheCommonVocabulary(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("list"), "Ref;Type;Name;Born\n7;ship;HALCYON;\n");
    HarbourList format = new HarbourList("Harbour list CSV", "HB");
    ListFile list =
        ListFile.recognise(
            Location.of(new Configuration(), file.toString()),
            "HB",
            ListKind.SANCTIONS,
            List.of(format));
    try (Cursor<Party> parties = format.parties(list.files().main(), new Notes())) {
      assertThat(parties.take(2))
          .singleElement()
          .returns("HB-7", Party::partyId)
          .returns(PartyType.VESSEL, Party::entityType);
    }
  }
}
