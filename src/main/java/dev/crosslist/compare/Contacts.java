package dev.crosslist.compare;

import dev.crosslist.party.Detail;
import dev.crosslist.party.Party;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Web sites, mail addresses and telephone numbers, in a form that compares. */
public final class Contacts {
  private static final Pattern SITE =
      Pattern.compile("(?<![\\w@.-])(?:www\\d?\\.)?((?:[a-z0-9-]++\\.)+[a-z]{2,})(/\\S*)?");
  private static final Pattern SCHEME = Pattern.compile("^(?:https?://|mailto:)");
  private static final Pattern MAIL = Pattern.compile("(?<![\\w.+-])[\\w.+-]++@[a-z0-9.-]*[a-z]");

  /** Paths that lead to a site's front page. Any other may be one account among many. */
  private static final Pattern FRONT_PAGE =
      Pattern.compile("(?:/[a-z]{2,3})?(?:/(?:index|home|main|default|about|contact)[\\w.-]*)?");

  /** Hosts whose front page belongs to none of their users. */
  private static final Pattern SHARED_HOST =
      Pattern.compile(
          "(?:.*\\.)?(?:(?:facebook|twitter|x|vk|instagram|youtube|linkedin|tiktok|google)\\.com|t\\.me|ok\\.ru)");

  /** Enough to tell lines apart, and short of the country and trunk codes, which vary. */
  private static final int PHONE_DIGITS = 9;

  private Contacts() {}

  /** A site by its host, and a page within a site by its host and path. */
  public static Set<String> websites(Party party) {
    return found(party, Detail.WEBSITE, SITE)
        .flatMap(site -> key(site).stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  public static List<String> mailAddresses(Party party) {
    return found(party, Detail.EMAIL, MAIL).map(MatchResult::group).toList();
  }

  /** The forms under which a list may give this mail or web address. None for any other text. */
  public static List<String> keys(String text) {
    if (text.indexOf('.') < 0) {
      return List.of();
    }
    String address = SCHEME.matcher(text.toLowerCase(Locale.ROOT)).replaceFirst("");
    Matcher site = SITE.matcher(address);
    if (site.matches()) {
      return Stream.concat(key(site).stream(), Stream.of(site.group(1))).distinct().toList();
    }
    return MAIL.matcher(address).matches() ? List.of(address) : List.of();
  }

  public static Set<String> mailAndPhones(Party party) {
    Stream<String> phones =
        party.details(Detail.PHONE).stream()
            .map(StringUtils::getDigits)
            .filter(digits -> digits.length() >= PHONE_DIGITS)
            .map(digits -> StringUtils.right(digits, PHONE_DIGITS));
    return Stream.concat(mailAddresses(party).stream(), phones)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Optional<String> key(MatchResult site) {
    String host = site.group(1);
    String path = StringUtils.stripEnd(Objects.requireNonNullElse(site.group(2), ""), "/.,;)");
    if (SHARED_HOST.matcher(host).matches()) {
      return path.isEmpty() ? Optional.empty() : Optional.of(host + path);
    }
    return Optional.of(FRONT_PAGE.matcher(path).matches() ? host : host + path);
  }

  private static Stream<MatchResult> found(Party party, String field, Pattern pattern) {
    return party.details(field).stream()
        .flatMap(text -> pattern.matcher(text.toLowerCase(Locale.ROOT)).results());
  }
}
