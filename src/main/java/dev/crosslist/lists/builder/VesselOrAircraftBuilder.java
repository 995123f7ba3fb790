package dev.crosslist.lists.builder;

import dev.crosslist.party.AircraftInfo;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.PartyType;
import dev.crosslist.party.VesselInfo;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The particulars of one ship or aircraft. */
final class VesselOrAircraftBuilder {
  private static final VesselInfo NO_VESSEL =
      new VesselInfo(null, null, null, null, null, null, null, null);
  private static final AircraftInfo NO_AIRCRAFT = new AircraftInfo(null, null, null, null, null);

  private final Map<VesselOrAircraftField, String> particulars =
      new EnumMap<>(VesselOrAircraftField.class);

  /** False where another value has the column already. */
  boolean fill(VesselOrAircraftField particular, String value) {
    return value.equals(particulars.computeIfAbsent(particular, first -> value));
  }

  @Nullable VesselInfo vessel(PartyType type, List<Identifier> ids) {
    VesselInfo info =
        new VesselInfo(
            particulars.get(VesselOrAircraftField.VESSEL_TYPE),
            particulars.get(VesselOrAircraftField.FLAG),
            particulars.get(VesselOrAircraftField.OWNER),
            particulars.get(VesselOrAircraftField.TONNAGE),
            particulars.get(VesselOrAircraftField.GROSS_TONNAGE),
            particulars.get(VesselOrAircraftField.CALL_SIGN),
            first(ids, IdKind.MMSI),
            first(ids, IdKind.IMO));
    return info.equals(NO_VESSEL) && type != PartyType.VESSEL ? null : info;
  }

  @Nullable AircraftInfo aircraft(PartyType type, List<Identifier> ids) {
    AircraftInfo info =
        new AircraftInfo(
            particulars.get(VesselOrAircraftField.AIRCRAFT_TYPE),
            particulars.get(VesselOrAircraftField.MANUFACTURER),
            first(ids, IdKind.AIRCRAFT_SERIAL),
            first(ids, IdKind.AIRCRAFT_TAIL),
            particulars.get(VesselOrAircraftField.OPERATOR));
    return info.equals(NO_AIRCRAFT) && type != PartyType.AIRCRAFT ? null : info;
  }

  private static @Nullable String first(List<Identifier> ids, IdKind kind) {
    for (Identifier id : ids) {
      if (id.idType() == kind) {
        return id.idNumber();
      }
    }
    return null;
  }
}
