package org.lipfield.lib.model;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Conditions on a set of nodes, at a load of 1. Two boundaries never impose different values on one
 * component, and a node of a rigid boundary is held by no other.
 *
 * @param imposed the displacement along each axis, where it is given; that of the centre if rigid
 * @param rigid true if the nodes move as one body about their centre
 * @param forces the applied force on each of {@code nodes}, x then y, for each unit of thickness
 */
public record Boundary(
    String name, int[] nodes, List<OptionalDouble> imposed, boolean rigid, double[] forces) {
  /** Tells whether it imposes the displacement along an axis. */
  public boolean holds(int axis) {
    return imposed.get(axis).isPresent();
  }

  /** Tells whether it imposes a displacement other than 0. */
  public boolean moves() {
    return imposed.stream().anyMatch(value -> value.orElse(0) != 0);
  }

  /** Tells whether it applies a force other than 0. */
  public boolean pushes() {
    return Arrays.stream(forces).anyMatch(force -> force != 0);
  }
}
