package org.lipfield.lib.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrincipalTest {
  private static final double[][] AXES = {{1, 2, 2}, {2, 1, -2}, {2, -2, 1}};
  private static final int[] ROW = {0, 1, 2, 0, 1, 0};
  private static final int[] COLUMN = {0, 1, 2, 1, 2, 2};

  @ParameterizedTest
  @CsvSource({"5, 1, -2", "1, 0, 0", "0, 0, -1", "3, 3, 3", "0, 0, 0", "-1, -2, -7"})
  void findsTheValuesThatATensorWasBuiltFrom(double first, double second, double third) {
    double[] values = {first, second, third};
    double[] tensor = new double[6];
    for (int i = 0; i < 3; i++) {
      double value = values[i];
      double[] axis = AXES[i];
      Arrays.setAll(tensor, k -> tensor[k] + value * axis[ROW[k]] * axis[COLUMN[k]] / 9);
    }
    Principal found = Principal.of(tensor);

    assertEquals(first, found.greatest(), 1e-7);
    assertEquals(third, found.least(), 1e-7);
  }
}
