package org.lipfield.lib.fem;

import java.util.Arrays;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.numerics.IntList;

/**
 * The displacement and the force of each copy that the {@link Tiles} have of a node. A node sums
 * its copies in a fixed order, so forces do not depend on the number of threads.
 */
final class NodeCopies {
  /** Each component of each copy's displacement. */
  final double[] displacement;

  /** The same for force. */
  final double[] forces;

  private final int dimension;

  /** For each component of a copy, that of its node. */
  private final int[] originals;

  /** For each component of a node, that of its first copy, or a spare one that stays 0. */
  private final int[] firsts;

  /** The components of all further copies, which only the rims of tiles have, node by node. */
  private final int[] others;

  /** Where each node's others start. */
  private final int[] firstOthers;

  NodeCopies(int dimension, int nodeCount, int[] nodes) {
    this.dimension = dimension;
    originals = new int[dimension * nodes.length];
    Arrays.setAll(originals, k -> dimension * nodes[k / dimension] + k % dimension);
    displacement = new double[originals.length];
    forces = new double[originals.length + 1];
    Incidence copies =
        new Incidence(dimension * nodeCount, originals.length, k -> 1, (k, one) -> originals[k]);
    firsts = new int[dimension * nodeCount];
    firstOthers = new int[nodeCount + 1];
    IntList further = new IntList();
    for (int component = 0; component < firsts.length; component++) {
      int start = copies.start(component);
      firsts[component] = start < copies.end(component) ? copies.cell(start) : originals.length;
      for (int k = start + 1; k < copies.end(component); k++) {
        further.add(copies.cell(k));
      }
      firstOthers[component / dimension + 1] = further.size();
    }
    others = further.toArray();
  }

  /** Gives a range of copies the displacement of their nodes, and no force. */
  void start(int from, int to, double[] nodal) {
    Arrays.fill(forces, dimension * from, dimension * to, 0);
    for (int k = dimension * from, end = dimension * to; k < end; k++) {
      displacement[k] = nodal[originals[k]];
    }
  }

  /** Writes the force on each component of a range of nodes. */
  void sum(int from, int to, double[] nodal) {
    for (int component = dimension * from, end = dimension * to; component < end; component++) {
      nodal[component] = forces[firsts[component]];
    }
    for (int k = firstOthers[from], end = firstOthers[to]; k < end; k++) {
      nodal[originals[others[k]]] += forces[others[k]];
    }
  }
}
