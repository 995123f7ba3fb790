package dev.crosslist.screen.document;

import dev.crosslist.ids.BankCodes;
import dev.crosslist.ids.ImoNumbers;
import dev.crosslist.ids.NumberScanner;
import dev.crosslist.names.English;
import dev.crosslist.names.NameCleaner;
import dev.crosslist.party.PartyType;
import dev.crosslist.screen.Hit;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.Screener;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Finds IMO numbers, wallets, bank codes, tail numbers and other listed numbers in a document. */
record NumberScan(Screener screener) {
  private static final Pattern TAIL_NUMBER =
      Pattern.compile("[A-Z0-9]{1,2}-[A-Z0-9]{3,5}|N\\d\\w{2,4}");
  private static final int IMO_DIGITS = 7;
  private static final int MIN_LABELLED = 6;
  private static final int LABEL_WINDOW = 30;

  /** No amount, date or reference meets a listed number by chance with this many digits. */
  private static final int BEYOND_CHANCE = 10;

  private static final int MIN_DISTINCT_CHARACTERS = 4;

  List<Mention> mentions(String text, WorkLimit limit) {
    List<Mention> mentions = new ArrayList<>();
    for (MatchResult imo : ImoNumbers.labelledIn(text)) {
      limit.checkCancelled();
      Query query = Query.numbered(imo.group(1));
      mentions.add(mention(imo, query, alerts(query, type -> type != PartyType.INDIVIDUAL)));
    }
    for (MatchResult found : NumberScanner.candidates(text)) {
      limit.checkCancelled();
      listed(text, found).ifPresent(mentions::add);
    }
    return mentions;
  }

  private Optional<Mention> listed(String text, MatchResult found) {
    String number = found.group();
    Optional<String> bank =
        BankCodes.institution(number).filter(code -> !English.has(number.toLowerCase(Locale.ROOT)));
    boolean isBank = bank.isPresent();
    boolean isTail = TAIL_NUMBER.matcher(number).matches();
    if (!isBank
        && !isTail
        && !StringUtils.containsAny(number, "0123456789")
        && !NumberScanner.isLongToken(number)) {
      return Optional.empty();
    }
    Predicate<PartyType> hasFormOf =
        type ->
            switch (type) {
              case ENTITY -> isBank;
              case AIRCRAFT -> isTail;
              case VESSEL -> number.length() == IMO_DIGITS && StringUtils.isNumeric(number);
              case INDIVIDUAL -> false;
            };
    // A bank's code of eight characters is also written with a branch's code after it.
    return Stream.concat(Stream.of(number), bank.stream())
        .map(id -> Query.numbered(StringUtils.deleteWhitespace(id)))
        .map(
            query ->
                mention(
                    found, query, alerts(query, hasFormOf.or(type -> isIdentifier(text, found)))))
        .filter(mention -> !mention.hits().isEmpty())
        .findFirst();
  }

  /** Whether the number is labelled as an identifier, or too long to match by chance. */
  private static boolean isIdentifier(String text, MatchResult found) {
    String plain = StringUtils.stripStart(found.group().replaceAll("\\P{Alnum}", ""), "0");
    long letters = plain.chars().filter(Character::isLetter).count();
    if (plain.length() + letters >= BEYOND_CHANCE
        && plain.chars().distinct().count() >= MIN_DISTINCT_CHARACTERS) {
      return true;
    }
    String before = text.substring(Math.max(0, found.start() - LABEL_WINDOW), found.start());
    return plain.length() >= MIN_LABELLED
        && ImoNumbers.labelledIn(before + found.group()).isEmpty()
        && NameCleaner.words(before).stream().anyMatch(w -> Cue.of(w).contains(Cue.NUMBER_LABEL));
  }

  private List<Hit> alerts(Query query, Predicate<PartyType> admitted) {
    return screener.alerts(query).stream().filter(hit -> admitted.test(hit.sdnType())).toList();
  }

  private static Mention mention(MatchResult found, Query query, List<Hit> alerts) {
    TextRange where = new TextRange(found.start(), found.end());
    String name = StringUtils.normalizeSpace(found.group());
    return Mention.scanned(name, EntityType.VESSEL, query, where, alerts);
  }
}
