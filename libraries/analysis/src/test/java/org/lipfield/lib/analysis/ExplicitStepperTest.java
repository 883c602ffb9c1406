package org.lipfield.lib.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lipfield.lib.model.Loading;

/** A bar of unit length, modulus and density, in which a wave thus has unit speed. */
class ExplicitStepperTest {
  private static final double AREA = 0.02;
  private static final double SPEED = 0.01;

  private final Specimen bar = new Specimen(100, 1, 1, AREA, cell -> true);

  @Test
  void barThatIsStoppedAtOneEndIsAtRestWhenTheWaveReachesTheOther() {
    bar.values.put("poisson", 0.0);
    bar.hold(bar.nodesAt(0, 1), 0.0, 0.0, false, 0);
    List<Solution> steps = bar.run(bar.thrown(SPEED, 1, 2));

    double energy = AREA * SPEED * SPEED / 2;
    assertEquals(0.5, steps.get(0).state().instant());
    assertEquals(0.5 * SPEED, steps.get(0).state().displacement()[0], 1e-9 * SPEED);
    assertEquals(0.5, steps.get(0).elasticEnergy() / energy, 0.02);
    assertEquals(1, steps.get(1).elasticEnergy() / energy, 0.03);
  }

  @Test
  void forceGivesAFreeBarItsImpulse() {
    bar.hold(bar.nodesAt(0, 0), null, null, false, 1e-4);
    Solution end = bar.run(bar.thrown(0, 40, 1)).get(0);

    // The force grows with time, so the mean speed is F t² / 2m. The vibration is slight by now.
    double speed = 1e-4 * 40 * 40 / (2 * AREA);
    assertEquals(1, end.state().scalar(Field.KINETIC_ENERGY) / (AREA * speed * speed / 2), 1e-3);
    assertEquals(
        1,
        (end.state().scalar(Field.KINETIC_ENERGY) + end.elasticEnergy())
            / end.state().scalar(Field.EXTERNAL_WORK),
        1e-5);
  }

  @Test
  void stepDependsOnItsStateAlone() {
    bar.values.put("beta", 0.0);
    bar.hold(bar.nodesAt(0, 0), 0.0, 0.0, false, 0);
    Loading loading = bar.thrown(2, 0.6, 3);
    List<Solution> steps = bar.run(loading);
    Solution resumed = (Solution) bar.stepper(loading).next(steps.get(1).state());

    assertTrue(steps.get(2).dissipatedEnergy() > 0);
    assertArrayEquals(steps.get(2).state().damage(), resumed.state().damage());
    assertArrayEquals(steps.get(2).state().displacement(), resumed.state().displacement());
  }
}
