package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.lipfield.api.InputException;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Outcome;

/** The cases that the tests start from, and what they ask of results. */
final class Cases {
  /**
   * For {@link #BAR}: it never damages, and its stress is uniform. The comments give line numbers.
   */
  static final String TENSION =
      """
      [material]        # 3
      young = 100.0
      poisson = 0.25
      length = 1.0
      Yc = 1e6
      [loading]         # 8
      to = 1.0
      steps = 1
      [[boundary]]      # 11
      on = "left"
      ux = 0.0
      [[boundary]]      # 14
      on = "bottom"
      uy = 0.0
      [[boundary]]      # 17
      on = "right"
      ux = 0.1
      """;

  /** 2 by 1. */
  static final Grid BAR = Grid.of(8, 4, 0.25);

  /** For {@link #SLIT}: a crack grows from step 2, and has crossed the plate by the last. */
  static final String TEARING =
      """
      [material]
      young = 1.0
      poisson = 0.2
      length = 0.3
      Yc = 1.0
      [loading]
      to = 3.0
      steps = 6
      [[boundary]]
      on = "bottom"
      ux = 0.0
      uy = 0.0
      [[boundary]]
      on = "top"
      ux = 0.0
      uy = 1.0
      """;

  /** 1 by 1, slit for a quarter of its width. */
  static final Grid SLIT = Grid.of(8, 8, 0.125).withSlit(2);

  private Cases() {}

  static double last(Outcome outcome, String column) {
    double[] values = outcome.history().column(column);
    return values[values.length - 1];
  }

  static Outcome completed(Outcome outcome) {
    assertEquals(Outcome.Status.COMPLETED, outcome.status(), outcome.message());
    return outcome;
  }

  static void assertSameRows(History expected, History actual) {
    assertEquals(expected.columns(), actual.columns());
    assertEquals(expected.size(), actual.size());
    for (int row = 0; row < expected.size(); row++) {
      assertArrayEquals(expected.row(row), actual.row(row), "step " + (row + 1));
    }
  }

  static void assertSays(String message, String... parts) {
    for (String part : parts) {
      assertTrue(message.contains(part), () -> "no '" + part + "' in: " + message);
    }
  }

  static void assertRefused(Runnable action, String... parts) {
    assertSays(assertThrows(InputException.class, action::run).getMessage(), parts);
  }
}
