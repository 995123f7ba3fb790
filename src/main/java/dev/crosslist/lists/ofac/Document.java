package dev.crosslist.lists.ofac;

import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.party.Detail;
import org.jspecify.annotations.Nullable;

/** An identity document, with what OFAC's richer formats add to its number. */
public record Document(
    Feature feature, @Nullable String authority, @Nullable String comment, boolean valid) {

  /** The label of a document whose file gives it none. */
  public static final String UNLABELLED = "Identification Number";

  /** A fraudulent document still identifies the party who uses it. */
  public void addTo(PartyBuilder party) {
    feature.addTo(party);
    party.detail(
        "Issuing authority", authority == null ? null : feature.value() + ": " + authority);
    party.detail(Detail.COMMENT, comment);
    party.detail("Fraudulent document", valid ? null : feature.value());
  }
}
