package dev.crosslist.ids;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.codec.binary.Base58;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.StringUtils;

/** The addresses of digital currency wallets, which the FCDO writes bare, with no coin named. */
public final class WalletAddresses {
  private static final String BASE58 = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
  private static final String RIPPLE = "rpshnaf39wBUDNEGHJKLM4PQRST7VWXYZ2bcdeCg65jkm8oFqi1tuvAxyz";
  private static final int BASE58_CHECKSUM_BYTES = 4;

  private static final String BECH32 = "qpzry9x8gf2tvdw0s3jn54khce6mua7l";
  private static final int[] BECH32_GENERATOR = {
    0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3
  };
  private static final int BECH32M_RESIDUE = 0x2bc830a3;

  /** Forms that nothing else has: Ethereum and its kin, Monero, Bitcoin Cash and TON. */
  private static final Pattern DISTINCT_FORM =
      Pattern.compile(
          "0[xX]\\p{XDigit}{40}|[48][%s]{94}|[qp][%s]{41}|%s"
              .formatted(BASE58, BECH32, NumberScanner.TON_ADDRESS));

  /** A link is matched so that it is skipped: it may name anyone's address. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?:https?://|www\\.)\\S++|(?<!\\p{Alnum})(?:(?<ticker>[A-Z]{3,5}):? )?"
              + "(?<token>%s|\\p{Alnum}{%d,128}+)(?!\\p{Alnum})"
                  .formatted(NumberScanner.TON_ADDRESS, NumberScanner.MIN_LONG_TOKEN));

  private WalletAddresses() {}

  /** In prose: those that a checksum or a form proves, and any long token after a coin's ticker. */
  static List<Identifier> in(String prose) {
    return tokens(prose).stream()
        .filter(
            token ->
                isAddress(token.idNumber())
                    || (token.asPublished() != null
                        && NumberScanner.digits(token.idNumber()) > 0
                        && StringUtils.isMixedCase(token.idNumber())))
        .toList();
  }

  /** In a field for addresses, where every long token is one, whatever its chain. */
  public static List<Identifier> tokens(String field) {
    List<Identifier> found = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(field); token.find(); ) {
      if (token.group("token") != null) {
        found.add(Identifier.of(IdKind.WALLET, token.group("token"), token.group("ticker")));
      }
    }
    return found;
  }

  private static boolean isAddress(String token) {
    return DISTINCT_FORM.matcher(token).matches()
        || isBase58Check(token)
        || (token.startsWith("r") && isBase58Check(StringUtils.replaceChars(token, RIPPLE, BASE58)))
        || isBech32(token.toLowerCase(Locale.ROOT));
  }

  /** Bitcoin, TRON, Litecoin and others: the last four bytes begin SHA-256(SHA-256(the rest)). */
  private static boolean isBase58Check(String token) {
    if (!StringUtils.containsOnly(token, BASE58)) {
      return false;
    }
    byte[] bytes = new Base58().decode(token.getBytes(US_ASCII));
    int end = bytes.length - BASE58_CHECKSUM_BYTES;
    byte[] digest = DigestUtils.sha256(DigestUtils.sha256(Arrays.copyOf(bytes, end)));
    return Arrays.equals(bytes, end, bytes.length, digest, 0, BASE58_CHECKSUM_BYTES);
  }

  /** BIP 173 and BIP 350: a prefix such as "bc", a 1, and data that ends in a BCH checksum. */
  private static boolean isBech32(String token) {
    int separator = token.lastIndexOf('1');
    String data = token.substring(separator + 1);
    if (separator < 1 || !StringUtils.containsOnly(data, BECH32)) {
      return false;
    }
    int residue = 1;
    for (int i = 0; i < separator; i++) {
      residue = polymod(residue, token.charAt(i) >> 5);
    }
    residue = polymod(residue, 0);
    for (int i = 0; i < separator; i++) {
      residue = polymod(residue, token.charAt(i) & 31);
    }
    for (int i = 0; i < data.length(); i++) {
      residue = polymod(residue, BECH32.indexOf(data.charAt(i)));
    }
    return residue == 1 || residue == BECH32M_RESIDUE;
  }

  private static int polymod(int residue, int value) {
    int next = ((residue & 0x1ffffff) << 5) ^ value;
    for (int i = 0; i < BECH32_GENERATOR.length; i++) {
      next ^= ((residue >> (25 + i)) & 1) * BECH32_GENERATOR[i];
    }
    return next;
  }
}
