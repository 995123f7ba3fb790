package dev.crosslist.lists.ofac.csv;

import static java.util.Objects.requireNonNullElse;

import dev.crosslist.files.Cursor;
import dev.crosslist.files.Input;
import dev.crosslist.files.Text;
import dev.crosslist.lists.FileHead;
import dev.crosslist.lists.FileSet;
import dev.crosslist.lists.ListRow;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Rejection;
import dev.crosslist.lists.RepeatedIds;
import dev.crosslist.lists.RowFormat;
import dev.crosslist.lists.SetFormat;
import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.lists.builder.VesselOrAircraftField;
import dev.crosslist.lists.ofac.Feature;
import dev.crosslist.lists.ofac.Names;
import dev.crosslist.lists.ofac.OfacFormat;
import dev.crosslist.lists.ofac.Remarks;
import dev.crosslist.party.Address;
import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Detail;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;

/** OFAC's CSV set: sdn.csv or CONS_PRIM.CSV, with its side files. */
public record CsvSet(String source) implements OfacFormat, RowFormat, SetFormat {

  /** Remarks stop here, in mid-word if need be, and go on in the comments file. */
  private static final int REMARKS_LENGTH = 1000;

  @Override
  public String name() {
    return "OFAC CSV set";
  }

  @Override
  public boolean recognises(FileHead head) {
    return Part.of(head).equals(Optional.of(Part.MAIN));
  }

  @Override
  public boolean mayAccompany(Input main, Input neighbour) {
    return SideFiles.isNamedLikeOne(main, neighbour);
  }

  @Override
  public List<Input> sideFiles(Input main, List<Input> neighbours) throws IOException {
    return SideFiles.among(neighbours, main);
  }

  @Override
  public Cursor<ListRow> rows(FileSet files, Notes notes) throws IOException {
    return new SetRows(files, notes);
  }

  @Override
  public List<Party> parties(List<ListRow> rows, Notes notes) {
    List<ListRow> mains = of(Part.MAIN, rows);
    if (mains.isEmpty()) {
      rows.forEach(
          row -> notes.count("rows without a parent", FilenameUtils.getName(row.place().file())));
      return List.of();
    }
    // Where the id is repeated, nothing tells whose the side files' rows are. They go to each.
    return RepeatedIds.numberApart(
        mains.stream().map(main -> party(main, rows, notes)).toList(), notes);
  }

  private Party party(ListRow main, List<ListRow> rows, Notes notes) {
    long uid = Long.parseLong(main.party());
    PartyBuilder party =
        new PartyBuilder(main.place(), requireNonNullElse(main.get("SDN_Type"), "Entity"), notes);
    String name = main.get("SDN_Name");
    if (name != null) {
      party.name(
          Name.of(AliasType.PRIMARY, AliasQuality.STRONG, Names.parse(name, party.type()), uid));
    }
    of(Part.ALIASES, rows).forEach(row -> alias(row, party));
    of(Part.ADDRESSES, rows).forEach(row -> address(row, party));
    Feature.addPrograms(requireNonNullElse(main.get("Program"), ""), party);
    party.title(main.get("Title"));
    vessel(main, party);
    Optional.ofNullable(Text.tidy(remarks(main, of(Part.COMMENTS, rows), notes)))
        .ifPresent(remarks -> Remarks.addPacked(party, remarks));
    return party.buildOfac(source, uid);
  }

  private static List<ListRow> of(Part part, List<ListRow> rows) {
    return rows.stream().filter(row -> part.name().equals(row.get(PartRows.PART))).toList();
  }

  private static void alias(ListRow row, PartyBuilder party) {
    String name = row.get("alt_name");
    if (name == null) {
      party
          .notes()
          .rejections()
          .add(Rejection.of(row.place(), row.party(), "the record has no alt_name", row.text()));
      return;
    }
    party.name(
        Name.of(
            party.vocabulary().aliasType(requireNonNullElse(row.get("alt_type"), "AKA")),
            AliasQuality.STRONG,
            Names.parse(name, party.type()),
            row.place().rowId(row.get("alt_num"), party.notes())));
    party.detail(Detail.COMMENT, row.get("alt_remarks"));
  }

  private static void address(ListRow row, PartyBuilder party) {
    String town = row.get("City/State/Province/Postal Code");
    party.address(new Address(row.get("Address"), town, null, null, row.get("Country"), null));
    party.detail(Detail.COMMENT, row.get("Add_remarks"));
  }

  private static void vessel(ListRow row, PartyBuilder party) {
    party.vesselOrAircraft(VesselOrAircraftField.CALL_SIGN, row.get("Call_Sign"));
    party.vesselOrAircraft(VesselOrAircraftField.VESSEL_TYPE, row.get("Vess_type"));
    party.vesselOrAircraft(VesselOrAircraftField.FLAG, row.get("Vess_flag"));
    party.vesselOrAircraft(VesselOrAircraftField.OWNER, row.get("Vess_owner"));
    party.vesselOrAircraft(VesselOrAircraftField.TONNAGE, row.get("Tonnage"));
    party.vesselOrAircraft(VesselOrAircraftField.GROSS_TONNAGE, row.get("GRT"));
  }

  private static String remarks(ListRow main, List<ListRow> comments, Notes notes) {
    String start = requireNonNullElse(main.get(PartRows.REMARKS), "");
    String overflow =
        comments.stream()
            .map(row -> requireNonNullElse(row.get(PartRows.REMARKS), ""))
            .collect(Collectors.joining());
    if (overflow.isEmpty() && start.length() == REMARKS_LENGTH && !start.endsWith(".")) {
      // Half a passport or wallet would be a wrong one.
      notes.count("remarks cut off without their overflow", main.party());
      return StringUtils.substringBeforeLast(start, "; ");
    }
    if (!overflow.isEmpty() && start.length() < REMARKS_LENGTH - 1) {
      notes.count("overflow of remarks that are not cut off", main.party());
      return start + "; " + overflow;
    }
    // A tool that trims cells has taken the space at which the remarks broke off.
    return start + (start.length() == REMARKS_LENGTH - 1 ? " " : "") + overflow;
  }
}
