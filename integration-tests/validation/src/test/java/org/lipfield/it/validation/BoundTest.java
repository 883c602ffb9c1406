package org.lipfield.it.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class BoundTest {
  private final double[] sizes = {0.4, 0.2, 0.1};
  private final Bound firstOrder = Bound.converges(1, 0.9, sizes);

  @Test
  void findsTheOrderOfAPower() {
    assertEquals(1.5, Series.order(sizes, Series.map(sizes, h -> 7 * Math.pow(h, 1.5))), 1e-12);
    assertTrue(firstOrder.holds().test(Series.map(sizes, h -> 1 - h)));
  }

  @Test
  void fallingIsNotConverging() {
    assertFalse(firstOrder.holds().test(Series.map(sizes, h -> 1.1 + h)), "to another limit");
    assertFalse(firstOrder.holds().test(Series.map(sizes, h -> 1 + Math.sqrt(h))), "too slowly");
    assertFalse(firstOrder.holds().test(new double[] {2, 1.001, 1.01}), "and rising again");
  }
}
