package org.lipfield.lib.binding;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.lipfield.lib.refinement.Lineage;

/**
 * Where a refined mesh comes from. Regions, boxes and the mesh correction keep what they were on
 * the first mesh, since to change them under a loaded body would change the problem.
 *
 * @param first the case on the mesh that its run started on
 */
public record Ancestry(BoundCase first, Lineage lineage) {
  int[] zoneIndex() {
    return Arrays.stream(lineage.parents()).map(parent -> first.zoneIndex()[parent]).toArray();
  }

  int counted(String boundary) {
    return first.boundaries().stream()
        .filter(each -> each.name().equals(boundary))
        .findFirst()
        .orElseThrow()
        .counted();
  }

  /** Tells which nodes are among some of the first mesh's, or lie between such nodes only. */
  IntPredicate amid(int[] nodes) {
    double[] outside = new double[first.mesh().nodeCount()];
    Arrays.fill(outside, 1);
    Arrays.stream(nodes).forEach(node -> outside[node] = 0);
    double[] finer = lineage.interpolate(outside, 1);
    return node -> finer[node] == 0;
  }
}
