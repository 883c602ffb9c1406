package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.BitSet;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Loads;
import org.lipfield.lib.model.Prescribed;

/**
 * The loads of a model at one value of the load, or their rate of change with it. Forces are for
 * each unit of thickness.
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

  private final BitSet moved = new BitSet();
  private final Loads loads;
  private final int dimension;
  private final double[] weight;
  private final double[] values;
  private double load = Double.NaN;

  /**
   * Starts with no load but the weight.
   *
   * @param weight the force of gravity on each component
   */
  AppliedLoads(Loads loads, int dimension, double[] weight) {
    this.loads = loads;
    this.dimension = dimension;
    this.weight = weight;
    imposed = new double[weight.length];
    forces = weight.clone();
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

  /** Returns the value of the load that these are at, or NaN if they are at none. */
  double load() {
    return load;
  }

  /** Tells whether a component is imposed to other than 0, at any load. */
  boolean moves(int component) {
    return moved.get(component);
  }

  /** Goes to a value of the load, at a cost that grows only with what depends on it. */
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

  /** Takes away what strains the body, as before the first step. */
  void release() {
    load = Double.NaN;
    Arrays.fill(imposed, 0);
    Arrays.fill(temperature, 0);
  }

  /** Returns other loads of the same model, at a value of the load. */
  AppliedLoads at(double load) {
    AppliedLoads other = new AppliedLoads(loads, dimension, weight);
    other.moveTo(load);
    return other;
  }

  /** Returns the rates of the parts that are affine in the load. */
  AppliedLoads rate() {
    AppliedLoads rate = new AppliedLoads(loads, dimension, new double[weight.length]);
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

  /** Returns loads of the same model that are all 0. */
  AppliedLoads none() {
    return new AppliedLoads(loads, dimension, new double[weight.length]);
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
