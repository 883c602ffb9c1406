package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.BitSet;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Loads;
import org.lipfield.lib.model.Prescribed;

/**
 * The loads of a model at one value of the load, or their rate of change with it. Forces are for
 * each unit of thickness. Only {@link Motion} moves its own; all others never change.
 */
final class AppliedLoads {
  /** The value of each component of displacement, where it is imposed. */
  final double[] imposed;

  /** The force on each component, with the weight. */
  final double[] forces;

  /** The change of temperature in each element, or no numbers. */
  final double[] temperature;

  /** The components that a force can act on, ascending. */
  final int[] pushed;

  private final BitSet moved;
  private final Loads loads;
  private final int dimension;
  private final double[] weight;
  private final double[] values;
  private double load;

  /**
   * Creates loads that are all 0, even the weight.
   *
   * @param weight the force of gravity on each component
   */
  AppliedLoads(Loads loads, int dimension, double[] weight) {
    this.loads = loads;
    this.dimension = dimension;
    this.weight = weight;
    imposed = new double[weight.length];
    forces = new double[weight.length];
    moved = new BitSet();
    temperature = new double[loads.temperature().size()];
    values =
        new double[loads.boundaries().stream().mapToInt(b -> b.nodes().length).max().orElse(0)];
    BitSet forced = new BitSet();
    forced.set(0, loads.hasGravity() ? weight.length : 0);
    for (Boundary boundary : loads.boundaries()) {
      for (int axis = 0; axis < dimension; axis++) {
        mark(boundary.forces().get(axis), boundary.nodes(), axis, forced);
        if (boundary.holds(axis)) {
          mark(boundary.imposed().get(axis).orElseThrow(), boundary.nodes(), axis, moved);
        }
      }
    }
    pushed = forced.stream().toArray();
  }

  /** Creates loads of the same model that are all 0. */
  private AppliedLoads(AppliedLoads other) {
    loads = other.loads;
    dimension = other.dimension;
    weight = other.weight;
    pushed = other.pushed;
    moved = other.moved;
    imposed = new double[weight.length];
    forces = new double[weight.length];
    temperature = new double[other.temperature.length];
    values = new double[other.values.length];
  }

  /** Returns the value of the load. Its own rate is 1. */
  double load() {
    return load;
  }

  /** Tells whether a component is imposed to other than 0, at any load. */
  boolean moves(int component) {
    return moved.get(component);
  }

  /**
   * Goes from one value of the load to another, at a cost that grows only with what depends on it.
   */
  void moveTo(double load) {
    this.load = load;
    loads.temperature().evaluate(load, temperature);
    for (int k = 0; k < loads.boundaries().size(); k++) {
      for (int node : loads.boundaries().get(k).nodes()) {
        System.arraycopy(weight, dimension * node, forces, dimension * node, dimension);
      }
    }
    for (int k = 0; k < loads.boundaries().size(); k++) {
      Boundary boundary = loads.boundaries().get(k);
      for (int axis = 0; axis < dimension; axis++) {
        if (boundary.holds(axis)) {
          boundary.imposed().get(axis).orElseThrow().evaluate(load, values);
          impose(boundary.nodes(), axis, values);
        }
        boundary.forces().get(axis).evaluate(load, values);
        push(boundary.nodes(), axis, values);
      }
    }
  }

  /** Returns other loads of the same model, at a value of the load. */
  AppliedLoads at(double load) {
    AppliedLoads other = new AppliedLoads(this);
    System.arraycopy(weight, 0, other.forces, 0, weight.length);
    other.moveTo(load);
    return other;
  }

  /** Returns the rates of the parts that are affine in the load. */
  AppliedLoads rate() {
    AppliedLoads rate = new AppliedLoads(this);
    rate.load = 1;
    System.arraycopy(loads.temperature().rate(), 0, rate.temperature, 0, temperature.length);
    for (Boundary boundary : loads.boundaries()) {
      for (int axis = 0; axis < dimension; axis++) {
        if (boundary.holds(axis)) {
          rate.impose(boundary.nodes(), axis, boundary.imposed().get(axis).orElseThrow().rate());
        }
        rate.push(boundary.nodes(), axis, boundary.forces().get(axis).rate());
      }
    }
    return rate;
  }

  private void mark(Prescribed given, int[] nodes, int axis, BitSet components) {
    if (!given.isZero()) {
      Arrays.stream(nodes).forEach(node -> components.set(dimension * node + axis));
    }
  }

  private void impose(int[] nodes, int axis, double[] given) {
    for (int k = 0; k < nodes.length; k++) {
      imposed[dimension * nodes[k] + axis] = given[k];
    }
  }

  private void push(int[] nodes, int axis, double[] given) {
    for (int k = 0; k < nodes.length; k++) {
      forces[dimension * nodes[k] + axis] += given[k];
    }
  }
}
