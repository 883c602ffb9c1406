package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.model.Boundary;

/**
 * The admissible displacements, as a function of free unknowns.
 *
 * <p>Each component of a node's displacement is an imposed value plus at most two terms: its own
 * unknown or its rigid boundary's translation, and that boundary's rotation. Eliminating the
 * constraints so keeps the stiffness positive definite, which the paper's multipliers do not.
 */
final class DofMap {
  static final int NONE = -1;
  private static final int UNASSIGNED = -2;

  private final Mesh mesh;
  private final double[] imposed;

  /** The unknown of each term. Component c has the terms 2c and 2c + 1. */
  private final int[] unknowns;

  private final double[] arms;
  private final double[] positions;
  private final double[] forces;
  private int count;

  DofMap(Mesh mesh, List<Boundary> boundaries) {
    this.mesh = mesh;
    imposed = new double[2 * mesh.nodeCount()];
    arms = new double[imposed.length];
    unknowns = new int[2 * imposed.length];
    Arrays.setAll(unknowns, term -> term % 2 == 0 ? UNASSIGNED : NONE);
    positions = new double[2 * (imposed.length + boundaries.size())];
    double[] applied = new double[imposed.length];
    for (Boundary boundary : boundaries) {
      constrain(boundary);
      for (int k = 0; k < boundary.forces().length; k++) {
        applied[2 * boundary.nodes()[k / 2] + k % 2] += boundary.forces()[k];
      }
    }
    for (int component = 0; component < imposed.length; component++) {
      if (unknowns[2 * component] == UNASSIGNED) {
        int node = component / 2;
        unknowns[2 * component] = add(mesh.coordinate(node, 0), mesh.coordinate(node, 1));
      }
    }
    forces = project(applied);
  }

  /** Returns the number of unknowns. */
  int count() {
    return count;
  }

  /** Returns the number of terms of an element: two for each component of each corner. */
  int termCount(int element) {
    return 4 * mesh.cornerCount(element);
  }

  /** Returns the k-th term of an element, which belongs to its component k / 2. */
  int term(int element, int k) {
    return 4 * mesh.node(element, k >> 2) + (k & 3);
  }

  /** Returns the unknown of a term, or {@link #NONE}. */
  int unknown(int term) {
    return unknowns[term];
  }

  double coefficient(int term) {
    return (term & 1) == 0 ? 1 : arms[term >> 1];
  }

  double imposed(int component) {
    return imposed[component];
  }

  double position(int unknown, int axis) {
    return positions[2 * unknown + axis];
  }

  /** Returns the applied force that works on an unknown. */
  double force(int unknown) {
    return forces[unknown];
  }

  /** Returns a component of displacement; with a load of 0, the change that a step makes. */
  double displacement(int component, double[] values, double load) {
    int translation = unknowns[2 * component];
    int rotation = unknowns[2 * component + 1];
    double moved = translation == NONE ? load * imposed[component] : values[translation];
    return rotation == NONE ? moved : moved + arms[component] * values[rotation];
  }

  /** Returns every component of displacement, for unknowns at a load of 1 scaled to a load. */
  double[] displacements(double[] values, double load) {
    double[] all = new double[imposed.length];
    for (int component = 0; component < all.length; component++) {
      // Adding 0 turns a negative zero into the one that people expect to read.
      all[component] = load * displacement(component, values, 1) + 0.0;
    }
    return all;
  }

  /** Returns the unknowns of an admissible displacement. The terms are orthogonal. */
  double[] unknownsOf(double[] displacement) {
    double[] values = project(displacement);
    double[] squares = new double[count];
    for (int term = 0; term < unknowns.length; term++) {
      if (unknowns[term] != NONE) {
        squares[unknowns[term]] += coefficient(term) * coefficient(term);
      }
    }
    Arrays.setAll(values, unknown -> values[unknown] / squares[unknown]);
    return values;
  }

  private double[] project(double[] nodal) {
    double[] values = new double[count];
    for (int term = 0; term < unknowns.length; term++) {
      if (unknowns[term] != NONE) {
        values[unknowns[term]] += coefficient(term) * nodal[term / 2];
      }
    }
    return values;
  }

  private void constrain(Boundary boundary) {
    int[] nodes = boundary.nodes();
    double[] centre = {mean(nodes, 0), mean(nodes, 1)};
    boolean turns = boundary.rigid() && !coincide(nodes);
    int rotation = turns ? add(centre[0], centre[1]) : NONE;
    for (int axis = 0; axis < 2; axis++) {
      OptionalDouble given = boundary.imposed().get(axis);
      if (given.isEmpty() && !boundary.rigid()) {
        continue;
      }
      int translation = given.isPresent() ? NONE : add(centre[0], centre[1]);
      for (int node : nodes) {
        int component = 2 * node + axis;
        imposed[component] = given.orElse(0);
        unknowns[2 * component] = translation;
        unknowns[2 * component + 1] = rotation;
        arms[component] = (2 * axis - 1) * (mesh.coordinate(node, 1 - axis) - centre[1 - axis]);
      }
    }
  }

  private boolean coincide(int[] nodes) {
    return Arrays.stream(nodes)
        .allMatch(
            node ->
                mesh.coordinate(node, 0) == mesh.coordinate(nodes[0], 0)
                    && mesh.coordinate(node, 1) == mesh.coordinate(nodes[0], 1));
  }

  private double mean(int[] nodes, int axis) {
    return Arrays.stream(nodes).mapToDouble(node -> mesh.coordinate(node, axis)).sum()
        / nodes.length;
  }

  private int add(double x, double y) {
    positions[2 * count] = x;
    positions[2 * count + 1] = y;
    return count++;
  }
}
