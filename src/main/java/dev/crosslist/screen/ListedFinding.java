package dev.crosslist.screen;

import org.jspecify.annotations.Nullable;

/**
 * A participant that is, or but for a qualifier would be, a listed party.
 *
 * @param lookup the one that gave the hit
 */
public record ListedFinding(Participant participant, Participant.Lookup lookup, Hit hit)
    implements Finding {
  public static final String KIND = "listed";

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public boolean isMatch() {
    return hit.isMatch();
  }

  /** As in "ubo_1 Ilya Dornov (stake 60%): same name". */
  @Override
  public String reason() {
    String who = who();
    return who == null ? hit.reason() : who + ": " + hit.reason();
  }

  private @Nullable String who() {
    Participant.Name name = lookup.name();
    if (participant.isCustomer()) {
      // A further number, such as a BIC, gives a better hit only by matching itself.
      return name == null || name.field() == null || lookup.furtherNumber()
          ? null
          : "column " + name.field();
    }
    String stake = participant.stake();
    return participant.title()
        + " "
        + (name == null ? lookup.query().id() : name.text())
        + (stake == null ? "" : " (stake " + stake + ")");
  }
}
