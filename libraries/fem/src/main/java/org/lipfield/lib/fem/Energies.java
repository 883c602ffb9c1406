package org.lipfield.lib.fem;

import org.lipfield.api.law.Material;
import org.lipfield.lib.numerics.Parallel;

/** The energies of each element, as last measured. */
public final class Energies {
  private static final int ELEMENTS_PER_TASK = 2048;

  /** The share of its stiffness below which an element is broken through. */
  private static final double BROKEN = 1e-8;

  private final Body body;
  private final double[] tension;
  private final double[] compression;
  private final double[] stored;

  Energies(Body body) {
    this.body = body;
    tension = new double[body.elementCount()];
    compression = new double[tension.length];
    stored = new double[tension.length];
  }

  /** Returns an element's mean of {@link Material#tension}. */
  public double tension(int element) {
    return tension[element];
  }

  /** Returns an element's mean of {@link Material#compression}. */
  public double compression(int element) {
    return compression[element];
  }

  /** Measures some elements, and returns the energy that they store. */
  double measure(int[] elements, double[] state) {
    Parallel.forRanges(
        elements.length,
        ELEMENTS_PER_TASK,
        (from, to) -> {
          ElementValues element = new ElementValues(body);
          for (int k = from; k < to; k++) {
            measure(element, elements[k], state);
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
          && stored[element] < BROKEN * tension[element] * body.gradients.volume(element)) {
        sum += stored[element];
      }
    }
    return sum;
  }

  private void measure(ElementValues element, int index, double[] state) {
    Material material = body.material(index);
    element.select(index, state);
    double volume = 0;
    double stretched = 0;
    double squeezed = 0;
    double energy = 0;
    for (int point = 0; point < element.points(); point++) {
      double weight = element.moveTo(point);
      volume += weight;
      stretched += weight * material.tension(element.strain);
      squeezed += weight * material.compression(element.strain);
      energy += weight * element.respond();
    }
    tension[index] = stretched / volume;
    compression[index] = squeezed / volume;
    stored[index] = energy;
  }
}
