package org.lipfield.lib.fem;

import org.lipfield.api.model.MaterialPoint;
import org.lipfield.lib.numerics.Parallel;

/** The energies of each element, as last measured. */
public final class Energies {
  private static final int ELEMENTS_PER_TASK = 2048;

  /** The share of its stiffness below which an element is broken through. */
  private static final double BROKEN = 1e-8;

  private final Body body;
  private final double[][] driving;
  private final double[] stored;

  Energies(Body body) {
    this.body = body;
    driving = new double[body.drivingCount()][body.elementCount()];
    stored = new double[body.elementCount()];
  }

  /** Returns an element's mean of one of {@link MaterialPoint#driving}. */
  public double driving(int kind, int element) {
    return driving[kind][element];
  }

  /** Measures some elements, and returns the energy that they store, with their plastic work. */
  double measure(int[] elements, double[] state) {
    Parallel.forRanges(
        elements.length,
        ELEMENTS_PER_TASK,
        (from, to) -> {
          ElementValues element = new ElementValues(body, true);
          for (int k = from; k < to; k++) {
            element.select(elements[k], state);
            measure(element, elements[k]);
          }
        });
    double sum = 0;
    for (int element : elements) {
      sum += stored[element];
    }
    return sum;
  }

  /** Returns the energy in open cracks, which only the least stiffness that is kept can store. */
  double storedInCracks() {
    double sum = 0;
    for (int element = 0; element < stored.length; element++) {
      if (body.damage(element) > 0
          && stored[element] < BROKEN * driving[0][element] * body.gradients.volume(element)) {
        sum += stored[element];
      }
    }
    return sum;
  }

  private void measure(ElementValues element, int index) {
    MaterialPoint point = element.point;

    double energy = 0;
    for (int number = 0; number < element.points(); number++) {
      double weight = element.moveTo(number);
      element.respond();
      energy += weight * (point.energy + point.plasticWork);
      element.addDriving(driving);
    }
    stored[index] = energy;
  }
}
