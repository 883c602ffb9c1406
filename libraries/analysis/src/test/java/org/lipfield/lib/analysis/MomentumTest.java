package org.lipfield.lib.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class MomentumTest {
  @Test
  void weightsAreNesterovsUpToTheirCap() {
    Momentum momentum = new Momentum(Momentum.Weights.CAUTIOUS);
    assertTrue(momentum.isPlain());
    for (int k = 0; k < 20; k++) {
      assertEquals(Math.min(0.75, k / (k + 3.0)), momentum.weight());
      assertTrue(momentum.accepts(-1, true));
    }
  }

  @Test
  void riseOfEnergyIsRejectedAndNoStepEndsUntilAnotherEquilibriumIsAccepted() {
    Momentum momentum = new Momentum(Momentum.Weights.CAUTIOUS);
    assertTrue(momentum.accepts(1, true), "a plain iteration is always kept");
    assertFalse(momentum.accepts(1, true));
    assertEquals(0, momentum.weight());
    assertFalse(momentum.isPlain());
    assertTrue(momentum.accepts(1, false));
    assertTrue(momentum.isPlain());
  }

  @Test
  void plainSchemeNeverExtrapolates() {
    Momentum momentum = new Momentum(Momentum.Weights.NONE);
    for (int k = 0; k < 5; k++) {
      assertTrue(momentum.accepts(1, true) && momentum.isPlain());
    }
  }
}
