package dev.crosslist.ids;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.files.Text;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.PartyType;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProseTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "INN: 7701000001OGRN: 1027700000001 | TAX 7701000001, REGISTRATION 1027700000001",
        "7701000001 - TIN | TAX 7701000001",
        "KPP – 770101001, OKPO 00417395 | SHARED_CODE 770101001, STATISTICAL 00417395",
        "HE 904288, registered on 12 May 2016 | REGISTRATION HE 904288",
        "9908 No. 555417 (issued in 2009) | REGISTRATION 9908 555417",
        "No34417/129, valid 1995-1997 | REGISTRATION 34417/129",
        "NR 45 07 990417M | REGISTRATION 45 07 990417M",
        "Codice ZZZ YYY 61S17 Z352F | TAX ZZZ YYY 61S17 Z352F",
        "Tax number 91000000MA0SHT417X | REGISTRATION 91000000MA0SHT417X",
        "SWIFT/BIC - ZRNKRUMM | SWIFT ZRNKRUMM",
        "Swift code: ZRNKRUM2XXX, ZRNKKZ22 | SWIFT ZRNKRUM2XXX, SWIFT ZRNKKZ22",
        "ZRNKRUMM (BIC) | SWIFT ZRNKRUMM",
        "SWIFT/BIN ZRNKSDKH / 5040900417 | SWIFT ZRNKSDKH, OTHER 5040900417",
        "TIN - 7701000001SWIFT/BIC - ZRNKRUMM | SWIFT ZRNKRUMM, TAX 7701000001",
        "BIC: ZRNKRUMMINN: 7701000001 | SWIFT ZRNKRUMM, TAX 7701000001",
        "TIN (1) 7701000001SRN (2) 1027700000001 | TAX 7701000001, REGISTRATION 1027700000001",
        "TIN 7701000001Government Gazette 00417395 | TAX 7701000001, STATISTICAL 00417395",
        "TIN 7701000001CRN: 990417 | TAX 7701000001, REGISTRATION 990417",
        "INN7701000001KPP770101001 | TAX 7701000001, SHARED_CODE 770101001",
        "99041730K | REGISTRATION 99041730K",
        "SWIFT: WITHHELD |",
        "TRADE REGISTER |",
        "Private company |"
      })
  void splitsAFieldOfRegistrationNumbers(String field, String expected) {
    assertThat(show(NumbersInProse.inField(field, IdKind.REGISTRATION))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ENTITY | Listed 21/03/2023. OGRN: 1027700000001; KPP 770101001 | REGISTRATION 1027700000001, SHARED_CODE 770101001",
        "ENTITY | Tax ID No.: 7701000001, Government Gazette Number 00417395 | TAX 7701000001, STATISTICAL 00417395",
        "ENTITY | SWIFT: ZRNK RUM0. Fax +963 11 9900417 | SWIFT ZRNKRUM0",
        "ENTITY | SWIFT/BIC – ZRNKRUMM. Cut off from SWIFT PAYMENTS. | SWIFT ZRNKRUMM",
        "ENTITY | Tax ID 7701000001OKPO 00417395 | TAX 7701000001, STATISTICAL 00417395",
        "INDIVIDUAL | OGRNIP: 321770000041730 | REGISTRATION 321770000041730",
        "INDIVIDUAL | Passport 9908 555417, issued in 2009 | PASSPORT 9908 555417",
        "ENTITY | Maritime Organization (IMO) Number: 6904173. | COMPANY_IMO 6904173",
        "ENTITY | Owner of the tanker HALCYON (IMO 4103068) |",
        "INDIVIDUAL | Holds diplomatic passport number 836990034, which expires | PASSPORT 836990034",
        "INDIVIDUAL | Director of Halvetech Ltd (company number 09904171) |",
        "INDIVIDUAL | UN Ref KPi.91. Brother of another (KPi.092). | UN_REFERENCE KPi.091",
        "INDIVIDUAL | UN Ref TI.W.995.01. | UN_REFERENCE TAi.995",
        "INDIVIDUAL | Address: XBT 1Hx00invented00wallet00address9Qz | WALLET 1Hx00invented00wallet00address9Qz",
        "INDIVIDUAL | See https://example.org/0x00c0ffee5a3b1e0d7c4f92a6b8d3e51f70a9c2b4 |"
      })
  void findsOnlyAPartysOwnNumbersInRemarks(PartyType holder, String remarks, String expected) {
    assertThat(show(NumbersInProse.inRemarks(remarks, holder))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "REGISTRATION, 0017304127, TAX",
    "REGISTRATION, 0017304120, REGISTRATION",
    "TAX, 1020000417304, REGISTRATION",
    "NATIONAL_ID, 0017304127, NATIONAL_ID"
  })
  void checkDigitsOutrankTheLabel(IdKind labelled, String number, IdKind kind) {
    assertThat(RussianNumbers.refine(labelled, number)).isEqualTo(kind);
  }

  /** Invented: TRON with and without digits, Bitcoin, Litecoin, Ripple, SegWit, Taproot, others. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "TMh1ZqKo3GKpny38eEPjLxocBcicBnbFBZ",
        "TExjyjAGqzHcWdrSnmYbeqZzcBJCCNqjdj",
        "1CioZmx4tYCsdnyW3xk1pp7UGpyHw58Hm2",
        "LWwkpzFtyCSvtbffE6jK6qBEV3La8Lt4y7",
        "rU5oZmxhtYU1d8yWsxkrFFf7GFyHAn3Hmp",
        "bc1q76q4m7v6djcyhv7mhh9krwze0294gs960nhc9k",
        "bc1p76q4m7v6djcyhv7mhh9krwze0294gs964gkvtmfxskea3dcupfzsq5lxf3",
        "0x00c0ffee5a3b1e0d7c4f92a6b8d3e51f70a9c2b4",
        "UQinvented-invented_invented-invented_invented00"
      })
  void knowsABareWalletAddressByItsChecksumOrForm(String address) {
    for (String prose : List.of("Uses these addresses: %s; and others", "(1)%s.", "one/%s")) {
      assertThat(show(NumbersInProse.inRemarks(prose.formatted(address), PartyType.ENTITY)))
          .isEqualTo("WALLET " + address);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TMh1ZqKo3GKpny38eEPjLxocBcicBnbFBY",
        "bc1q76q4m7v6djcyhv7mhh9krwze0294gs960nhc9q",
        "0x00c0ffee5a3b1e0d7c4f92a6b8d3e51f70a9c2b",
        "OOO Tekhnopromenergostroyavtomatika"
      })
  void aTokenThatFailsItsCheckIsNoWallet(String token) {
    assertThat(NumbersInProse.inRemarks("See " + token, PartyType.ENTITY)).isEmpty();
  }

  private static String show(List<Identifier> found) {
    return Text.join(", ", found.stream().map(id -> id.idType() + " " + id.idNumber()));
  }
}
