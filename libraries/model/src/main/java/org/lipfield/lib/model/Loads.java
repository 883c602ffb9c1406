package org.lipfield.lib.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that holds and loads a body.
 *
 * @param gravity the acceleration along each axis, which is the same at any load
 * @param temperature the change from the stress-free state in each element; no numbers if the body
 *     is not heated
 */
public record Loads(List<Boundary> boundaries, double[] gravity, Prescribed temperature) {
  /** Returns the loads of a body with no weight and no heat. */
  public static Loads of(List<Boundary> boundaries) {
    return new Loads(boundaries, new double[3], Prescribed.zero(0));
  }

  /** Tells whether the body has weight. */
  public boolean hasGravity() {
    return Arrays.stream(gravity).anyMatch(component -> component != 0);
  }

  /** Tells whether the body is heated or cooled. */
  public boolean hasTemperature() {
    return temperature.size() > 0;
  }

  /** Tells whether any force is applied, on a boundary or as weight. */
  public boolean hasForces() {
    return hasGravity() || boundaries.stream().anyMatch(Boundary::pushes);
  }

  /** Tells whether everything is a multiple of the load. */
  public boolean areProportional() {
    return !hasGravity() && values().allMatch(Prescribed::isProportional);
  }

  /** Tells whether anything changes with the load. */
  public boolean vary() {
    return values().anyMatch(Prescribed::varies);
  }

  /** Tells whether nothing loads the body. */
  public boolean areZero() {
    return !hasGravity() && values().allMatch(Prescribed::isZero);
  }

  private Stream<Prescribed> values() {
    return Stream.concat(boundaries.stream().flatMap(Boundary::values), Stream.of(temperature));
  }
}
