package dev.crosslist.lists.builder;

/** A fact about a ship or an aircraft that has a column of its own. */
public enum VesselOrAircraftField {
  VESSEL_TYPE("Vessel type"),
  FLAG("Flag"),
  OWNER("Owner"),
  TONNAGE("Tonnage"),
  GROSS_TONNAGE("Gross registered tonnage"),
  CALL_SIGN("Call sign"),
  AIRCRAFT_TYPE("Aircraft model"),
  MANUFACTURER("Aircraft manufacturer"),
  OPERATOR("Aircraft operator");

  /** Its label among the details, where a second value goes. */
  final String label;

  VesselOrAircraftField(String label) {
    this.label = label;
  }
}
