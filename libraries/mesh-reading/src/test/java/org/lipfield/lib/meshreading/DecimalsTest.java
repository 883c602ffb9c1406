package org.lipfield.lib.meshreading;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  private static double real(String text) {
    byte[] bytes = ("9" + text + "9").getBytes(StandardCharsets.UTF_8);
    return Decimals.real(bytes, 1, bytes.length - 1);
  }

  @Test
  void roundsExactlyAsTheJdkDoes() {
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 0; k < 5000; k++) {
      double value = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-25, 25));
      String format = "%." + random.nextInt(20) + "efg".charAt(random.nextInt(3));
      String text = String.format(Locale.ROOT, format, value);
      assertEquals(Double.parseDouble(text), real(text), text);
    }
  }

  @ParameterizedTest
  @CsvSource({"1., 1", ".5, 0.5", "+2.5D-1, 0.25", "1d30, 1e30", "-1E+003, -1000", "1e-999, 0"})
  void readsEverySpelling(String text, double value) {
    assertEquals(value, real(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", ".", "e5", "1e", "1.2.3", "1,5", "0x10", "1f", "NaN", "1e2.5"})
  void refusesAnythingElse(String text) {
    assertEquals(Double.NaN, real(text));
  }
}
