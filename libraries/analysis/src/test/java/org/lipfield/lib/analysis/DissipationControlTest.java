package org.lipfield.lib.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DissipationControlTest {
  private static final double TOLERANCE = 1e-3;

  /** Nothing is dissipated below a load of 2, and then (load − 2)³. */
  private static double cubic(double load) {
    return Math.pow(Math.max(0, Math.abs(load) - 2), 3);
  }

  @ParameterizedTest
  @CsvSource({"0.1, 10", "2, 10", "9, 10", "-1, -10"})
  void findsTheLoadThatDissipatesJustUnderTheIncrement(double start, double limit) {
    double load =
        new DissipationControl(0.125, TOLERANCE, start, limit, true)
            .settle(DissipationControlTest::cubic);

    assertEquals(Math.copySign(2.5, limit), load, TOLERANCE / 6);
    assertTrue(cubic(load) <= 0.125);
  }

  @Test
  void stopsAtTheLimit() {
    assertEquals(
        2.2,
        new DissipationControl(0.125, TOLERANCE, 1, 2.2, true)
            .settle(DissipationControlTest::cubic));
  }

  @Test
  void roughEquilibriaAreGivenUpAfterAFewRetreats() {
    Control control = new DissipationControl(0.5, TOLERANCE, 1, 10, true);
    double last = 1;
    for (int retreat = 0; retreat < 3; retreat++) {
      double load = control.settle(trial -> 1);
      assertTrue(load > 0 && load < last);
      last = load;
    }
    assertThrows(Collapse.class, () -> control.settle(trial -> 1));
  }

  @Test
  void exactEquilibriaAreFollowedDownToNoLoad() {
    Control control = new DissipationControl(0.5, TOLERANCE, 1, 10, false);
    double load = 1;
    for (int retreat = 0; retreat < 10 && load >= 1e-6; retreat++) {
      load = control.settle(trial -> 1);
    }
    assertThrows(Collapse.class, () -> control.settle(trial -> 1));
  }
}
