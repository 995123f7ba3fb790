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

/** The fields of one ship or aircraft. */
final class VesselOrAircraftBuilder {
  private static final VesselInfo NO_VESSEL =
      new VesselInfo(null, null, null, null, null, null, null, null);
  private static final AircraftInfo NO_AIRCRAFT = new AircraftInfo(null, null, null, null, null);

  private final Map<VesselOrAircraftField, String> values =
      new EnumMap<>(VesselOrAircraftField.class);

  /** False where another value has the column already. */
  boolean fill(VesselOrAircraftField field, String value) {
    return value.equals(values.computeIfAbsent(field, first -> value));
  }

  @Nullable VesselInfo vessel(PartyType type, List<Identifier> ids) {
    VesselInfo info =
        new VesselInfo(
            values.get(VesselOrAircraftField.VESSEL_TYPE),
            values.get(VesselOrAircraftField.FLAG),
            values.get(VesselOrAircraftField.OWNER),
            values.get(VesselOrAircraftField.TONNAGE),
            values.get(VesselOrAircraftField.GROSS_TONNAGE),
            values.get(VesselOrAircraftField.CALL_SIGN),
            first(ids, IdKind.MMSI),
            first(ids, IdKind.IMO));
    return info.equals(NO_VESSEL) && type != PartyType.VESSEL ? null : info;
  }

  @Nullable AircraftInfo aircraft(PartyType type, List<Identifier> ids) {
    AircraftInfo info =
        new AircraftInfo(
            values.get(VesselOrAircraftField.AIRCRAFT_TYPE),
            values.get(VesselOrAircraftField.MANUFACTURER),
            first(ids, IdKind.AIRCRAFT_SERIAL),
            first(ids, IdKind.AIRCRAFT_TAIL),
            values.get(VesselOrAircraftField.OPERATOR));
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
