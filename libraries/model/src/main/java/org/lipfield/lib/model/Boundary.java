package org.lipfield.lib.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Conditions on a set of nodes. Two boundaries never impose different values on one component, and
 * a node of a rigid boundary is held by no other.
 *
 * @param nodes ascending
 * @param counted so many of the first nodes give its centre and its mean displacement. The others
 *     came by refinement, which must not move a pin
 * @param imposed along each axis where it is given, the displacement of each node; if rigid, that
 *     of the centre
 * @param rigid true if the nodes move as one body about their centre
 * @param forces along each axis, the applied force on each node, for each unit of thickness
 */
public record Boundary(
    String name,
    int[] nodes,
    int counted,
    List<Optional<Prescribed>> imposed,
    boolean rigid,
    List<Prescribed> forces) {
  /** Counts every node. */
  public Boundary(
      String name,
      int[] nodes,
      List<Optional<Prescribed>> imposed,
      boolean rigid,
      List<Prescribed> forces) {
    this(name, nodes, nodes.length, imposed, rigid, forces);
  }

  /** Tells whether it imposes the displacement along an axis. */
  public boolean holds(int axis) {
    return imposed.get(axis).isPresent();
  }

  /** Tells whether it imposes a displacement other than 0. */
  public boolean moves() {
    return imposed.stream().flatMap(Optional::stream).anyMatch(values -> !values.isZero());
  }

  /** Tells whether it applies a force other than 0. */
  public boolean pushes() {
    return forces.stream().anyMatch(values -> !values.isZero());
  }

  /** Returns its displacements and its forces. */
  public Stream<Prescribed> values() {
    return Stream.concat(imposed.stream().flatMap(Optional::stream), forces.stream());
  }
}
