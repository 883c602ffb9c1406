package org.lipfield.lib.refinement;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.Stream;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.numerics.IntList;

/** Carries groups from a mesh to its children. */
final class GroupCells {
  /** The nodes of a cell that a set of nodes stands for. A smaller one repeats its last node. */
  static final int STRIDE = 4;

  private GroupCells() {}

  /**
   * Returns the pieces of some simplices, each turning as its whole did.
   *
   * @param stride the nodes of each simplex, with any repeats
   * @param middles the node in each edge that was cut; an earlier cut has a lower node
   */
  static int[] halved(int[] cells, int stride, Map<Edge, Integer> middles) {
    IntList pieces = new IntList();
    for (int at = 0; at < cells.length; at += stride) {
      halve(Arrays.copyOfRange(cells, at, at + stride), middles, pieces);
    }
    return pieces.toArray();
  }

  private static void halve(int[] cell, Map<Edge, Integer> middles, IntList pieces) {
    int earliest = Integer.MAX_VALUE;
    int[] ends = {};
    for (int j = 1; j < cell.length; j++) {
      for (int k = 0; k < j; k++) {
        Integer middle = middles.get(Edge.of(cell[j], cell[k]));
        if (middle != null && middle < earliest) {
          earliest = middle;
          ends = new int[] {cell[j], cell[k]};
        }
      }
    }
    for (int end : ends) {
      int[] half = cell.clone();
      for (int k = 0; k < half.length; k++) {
        half[k] = half[k] == end ? earliest : half[k];
      }
      halve(half, middles, pieces);
    }
    for (int k = 0; ends.length == 0 && k < cell.length; k++) {
      pieces.add(cell[k]);
    }
  }

  /**
   * Returns a group on a finer mesh.
   *
   * @param children the children of each element, which are numbered in the order of their parents
   * @param sides the group's sides there
   * @param cells what its other nodes stand for there
   */
  static Group follow(Group group, Mesh mesh, Incidence children, int[] sides, int[] cells) {
    BitSet nodes = new BitSet();
    Stream.of(group.nodes(), sides, cells).flatMapToInt(Arrays::stream).forEach(nodes::set);
    IntList elements = new IntList();
    for (int parent : group.elements()) {
      boolean cut = children.end(parent) - children.start(parent) > 1;
      for (int child = children.start(parent); child < children.end(parent); child++) {
        elements.add(child);
        for (int corner = 0; cut && corner < mesh.cornerCount(child); corner++) {
          nodes.set(mesh.node(child, corner));
        }
      }
    }
    return like(group, nodes.stream().toArray(), sides, elements.toArray());
  }

  static Group like(Group group, int[] nodes, int[] sides, int[] elements) {
    return new Group(group.kind(), group.name(), group.number(), nodes, sides, elements);
  }
}
