package org.example.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

final class SpecimenTest {
  @Test
  void aStraightStripStrainsUniformly() {
    double[] intact = new double[2 * Specimen.COLUMNS * Specimen.ROWS];
    double[] moduli = {4, 1, 0, 1, 4, 0, 0, 0, 1.5};
    double[] strains = new Specimen(1).strains(Specimen.SPAN, intact, damage -> moduli);
    for (int first = 0; first < strains.length; first += 3) {
      assertArrayEquals(
          new double[] {1, -0.25, 0}, Arrays.copyOfRange(strains, first, first + 3), 1e-10);
    }
  }
}
