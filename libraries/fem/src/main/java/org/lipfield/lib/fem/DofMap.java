package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.linear.NearNullSpace;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/**
 * The admissible displacements, as a function of free unknowns.
 *
 * <p>A component of a node's displacement has a few summands. The first is its own unknown, its
 * rigid boundary's translation, or an imposed value. The others are that boundary's rotations.
 * Eliminating the constraints so keeps the stiffness positive definite, which the paper's
 * multipliers do not.
 */
final class DofMap {
  static final int NONE = -1;
  private static final int UNASSIGNED = -2;

  /** The summands of a component. Those of component c start at c times this. */
  final int width;

  private final Mesh mesh;
  private final Hypothesis hypothesis;
  private final int dimension;
  private final int[] unknowns;

  /** The unknown of each component that is free, and no part of a rigid boundary. */
  private final int[] ownUnknowns;

  /** The components at the nodes of a rigid boundary that do not count toward its centre. */
  private final BitSet uncounted = new BitSet();

  private final double[] coefficients;
  private final double[] positions;
  private int count;

  DofMap(Mesh mesh, Hypothesis hypothesis, List<Boundary> boundaries) {
    this.mesh = mesh;
    this.hypothesis = hypothesis;
    dimension = mesh.dimension();
    int components = dimension * mesh.nodeCount();
    width = boundaries.stream().anyMatch(Boundary::rigid) ? 2 * dimension - 2 : 1;
    unknowns = new int[width * components];
    coefficients = new double[unknowns.length];
    Arrays.fill(unknowns, NONE);
    for (int summand = 0; summand < unknowns.length; summand += width) {
      unknowns[summand] = UNASSIGNED;
      coefficients[summand] = 1;
    }
    positions = new double[dimension * (components + 6 * boundaries.size())];
    boundaries.forEach(this::constrain);
    if (hypothesis == Hypothesis.AXISYMMETRIC) {
      holdAxis();
    }
    ownUnknowns = new int[components];
    Arrays.fill(ownUnknowns, NONE);
    for (int component = 0; component < components; component++) {
      if (unknowns[width * component] == UNASSIGNED) {
        ownUnknowns[component] = add(Domain.node(mesh, component / dimension));
        unknowns[width * component] = ownUnknowns[component];
      }
    }
  }

  /** Returns the number of unknowns. */
  int count() {
    return count;
  }

  /** Returns the number of components of displacement in the mesh. */
  int components() {
    return unknowns.length / width;
  }

  /** Returns the unknown of a summand, or {@link #NONE}. */
  int unknown(int summand) {
    return unknowns[summand];
  }

  double coefficient(int summand) {
    return coefficients[summand];
  }

  /** Tells whether a component has an imposed value. */
  boolean isImposed(int component) {
    return unknowns[width * component] == NONE;
  }

  double position(int unknown, int axis) {
    return positions[dimension * unknown + axis];
  }

  /** Returns a component of displacement, given the unknowns and each imposed component. */
  double displacement(int component, double[] values, double[] imposed) {
    int own = ownUnknowns[component];
    return own == NONE ? constrained(component, values, imposed) : values[own];
  }

  private double constrained(int component, double[] values, double[] imposed) {
    int summand = width * component;
    double sum = unknowns[summand] == NONE ? imposed[component] : values[unknowns[summand]];
    for (int end = summand++ + width; summand < end && unknowns[summand] != NONE; summand++) {
      sum += coefficients[summand] * values[unknowns[summand]];
    }
    return sum;
  }

  /** Returns every component of displacement. */
  double[] displacements(double[] values, double[] imposed) {
    double[] all = new double[components()];
    // Adding 0 turns a negative zero into the one that people expect to read.
    Arrays.setAll(all, component -> displacement(component, values, imposed) + 0.0);
    return all;
  }

  /**
   * Returns the unknowns of an admissible displacement. The summands are orthogonal on the nodes
   * that count.
   */
  double[] unknownsOf(double[] displacement) {
    double[] values = new double[count];
    double[] squares = new double[count];
    for (int summand = 0; summand < unknowns.length; summand++) {
      if (unknowns[summand] != NONE && !uncounted.get(summand / width)) {
        values[unknowns[summand]] += coefficients[summand] * displacement[summand / width];
        squares[unknowns[summand]] += coefficients[summand] * coefficients[summand];
      }
    }
    Arrays.setAll(values, unknown -> values[unknown] / squares[unknown]);
    return values;
  }

  /** Returns the force that works on each unknown, given a force on each component. */
  double[] project(double[] nodal) {
    double[] values = new double[count];
    for (int component = 0; component < nodal.length; component++) {
      for (int summand = width * component; summand < width * (component + 1); summand++) {
        if (unknowns[summand] != NONE) {
          values[unknowns[summand]] += coefficients[summand] * nodal[component];
        }
      }
    }
    return values;
  }

  /** Returns the unknowns of each rigid motion of the whole body, as multigrid needs them. */
  NearNullSpace rigidModes() {
    int[] nodes = new int[count];
    for (int summand = 0; summand < unknowns.length; summand++) {
      if (unknowns[summand] != NONE) {
        nodes[unknowns[summand]] = summand / (width * dimension);
      }
    }
    // Far from its axis a ring bends as a plane body does.
    List<RigidMotion> motions =
        RigidMotion.of(dimension == 3 ? Hypothesis.SOLID : Hypothesis.PLANE_STRAIN);
    Point origin = Domain.node(mesh, 0);
    double[] modes = new double[motions.size() * count];
    double[] field = new double[components()];
    for (int mode = 0; mode < motions.size(); mode++) {
      RigidMotion motion = motions.get(mode);
      Arrays.setAll(
          field,
          k -> motion.at(Domain.node(mesh, k / dimension).minus(origin)).along(k % dimension));
      double[] values = unknownsOf(field);
      for (int unknown = 0; unknown < count; unknown++) {
        modes[motions.size() * unknown + mode] = values[unknown];
      }
    }
    return NearNullSpace.of(nodes, motions.size(), modes);
  }

  private void constrain(Boundary boundary) {
    int[] nodes = boundary.nodes();
    List<Point> points = Arrays.stream(nodes).mapToObj(node -> Domain.node(mesh, node)).toList();
    int counted = boundary.counted();
    Point centre =
        points.stream().limit(counted).reduce(Point::plus).orElseThrow().times(1.0 / counted);
    if (boundary.rigid()) {
      addRotations(boundary, points.stream().map(point -> point.minus(centre)).toList(), centre);
    }
    for (int axis = 0; axis < dimension; axis++) {
      if (boundary.holds(axis) || boundary.rigid()) {
        // A rigid ring cannot change its radius.
        boolean translates = RigidMotion.of(hypothesis).contains(RigidMotion.along(axis));
        int translation = translates && !boundary.holds(axis) ? add(centre) : NONE;
        for (int node : nodes) {
          unknowns[width * (dimension * node + axis)] = translation;
        }
      }
    }
  }

  private void addRotations(Boundary boundary, List<Point> arms, Point centre) {
    int[] nodes = boundary.nodes();
    Arrays.stream(nodes)
        .skip(boundary.counted())
        .forEach(node -> uncounted.set(dimension * node, dimension * (node + 1)));
    int slot = 1;
    for (RigidMotion rotation :
        RigidMotion.rotations(hypothesis, arms.subList(0, boundary.counted()))) {
      int unknown = add(centre);
      for (int k = 0; k < nodes.length; k++) {
        for (int axis = 0; axis < dimension; axis++) {
          int summand = width * (dimension * nodes[k] + axis) + slot;
          unknowns[summand] = unknown;
          coefficients[summand] = rotation.at(arms.get(k)).along(axis);
        }
      }
      slot++;
    }
  }

  /** A node on the axis of revolution stays on it. */
  private void holdAxis() {
    double reach = AxisOfRevolution.reach(mesh);
    for (int node = 0; node < mesh.nodeCount(); node++) {
      if (mesh.coordinate(node, 0) <= reach) {
        unknowns[width * dimension * node] = NONE;
      }
    }
  }

  private int add(Point position) {
    for (int axis = 0; axis < dimension; axis++) {
      positions[dimension * count + axis] = position.along(axis);
    }
    return count++;
  }
}
