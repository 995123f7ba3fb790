package dev.crosslist.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodingTest {
  @ParameterizedTest
  @CsvSource({
    "windows-1252, Andrés Müller",
    "windows-1252, Macy’s – Zoë O’Neil",
    "windows-1250, Paweł Wiśniewski",
    "windows-1251, Илья Дорнов",
    "x-MacRoman, Andrés Müller",
    "IBM850, Andrés Müller",
    "IBM866, Илья Дорнов"
  })
  void guessesACodePageFromOneNameAmongMany(String encoding, String name) throws IOException {
    String text = "name\n" + "Ann Lee\n".repeat(5000) + name + "\n";
    byte[] bytes = text.getBytes(Charset.forName(encoding));

    Decoding.Guess guess = Decoding.guess(Inputs.of("customers.csv", bytes));

    assertThat(new String(bytes, guess.charset()).lines().skip(5001)).containsExactly(name);
    assertThat(guess.firstBadLine()).isEqualTo(5002);
  }
}
