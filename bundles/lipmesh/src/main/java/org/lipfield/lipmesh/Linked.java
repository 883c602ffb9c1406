package org.lipfield.lipmesh;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.IntList;

/** A mesh with its links, and what the next mesh of a series needs to take some of them over. */
final class Linked {
  private final Mesh mesh;
  private final LipMesh lipMesh;
  private final int[] starts;
  private final BitSet onWalls;

  /**
   * @param starts the first link of each element's {@link Neighbourhood}, and then their number
   * @param onWalls the nodes that are corners of {@link Walls}
   */
  Linked(Mesh mesh, LipMesh lipMesh, int[] starts, BitSet onWalls) {
    this.mesh = mesh;
    this.lipMesh = lipMesh;
    this.starts = starts;
    this.onWalls = onWalls;
  }

  Mesh mesh() {
    return mesh;
  }

  LipMesh lipMesh() {
    return lipMesh;
  }

  BitSet onWalls() {
    return onWalls;
  }

  /** Appends the later elements that an element is linked to, under other numbers. */
  void copyLinks(int element, IntUnaryOperator renumber, IntList others) {
    for (int link = starts[element]; link < starts[element + 1]; link++) {
      others.add(renumber.applyAsInt(lipMesh.vertex(link, 1)));
    }
  }
}
