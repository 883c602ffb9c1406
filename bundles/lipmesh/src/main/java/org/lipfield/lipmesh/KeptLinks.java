package org.lipfield.lipmesh;

import java.util.Arrays;
import java.util.BitSet;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.numerics.IntList;

/**
 * The links that a mesh takes over from an earlier one. They are those, in the same order, that its
 * {@link Neighbourhood} would find, so a run that resumes on the mesh gets the same Lip-mesh.
 *
 * <p>An element survives if it has the same corners in the same places, and keeps its order among
 * the survivors. Its links depend on the elements at the nodes of its first ring, and on the walls
 * at those of its second. The two meshes need not be related in any way. Immutable.
 */
final class KeptLinks {
  private static final int NONE = -1;

  private final Linked before;
  private final Mesh mesh;
  private final Incidence elementsAt;
  private final int[] oldNumbers;
  private final int[] newNumbers;

  /** The corners of the elements that must be linked again. */
  private final BitSet disturbed;

  KeptLinks(Linked before, Mesh mesh, Incidence elementsAt, BitSet onWalls) {
    this.before = before;
    this.mesh = mesh;
    this.elementsAt = elementsAt;
    oldNumbers = new int[mesh.elementCount()];
    newNumbers = new int[before.mesh().elementCount()];
    Arrays.fill(oldNumbers, NONE);
    for (int old = 0, last = NONE; old < newNumbers.length; old++) {
      newNumbers[old] = survivor(old, last);
      if (newNumbers[old] != NONE) {
        last = newNumbers[old];
        oldNumbers[last] = old;
      }
    }
    BitSet changed = cornersOfUnmatched(mesh, oldNumbers);
    changed.or(cornersOfUnmatched(before.mesh(), newNumbers).get(0, mesh.nodeCount()));
    BitSet changedWalls = (BitSet) onWalls.clone();
    changedWalls.or(before.onWalls());
    changedWalls.and(changed);
    changed.or(widened(changedWalls));
    disturbed = widened(changed);
  }

  /**
   * Appends the later elements that an element is linked to, or returns false if that is unknown.
   */
  boolean copy(int element, IntList others) {
    for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
      if (disturbed.get(mesh.node(element, corner))) {
        return false;
      }
    }
    before.copyLinks(oldNumbers[element], old -> newNumbers[old], others);
    return true;
  }

  /** Returns the first element after some other that is the same as an old one. */
  private int survivor(int old, int after) {
    if (after + 1 < oldNumbers.length && isSame(old, after + 1)) {
      return after + 1;
    }
    int node = before.mesh().node(old, 0);
    if (node < mesh.nodeCount()) {
      for (int k = elementsAt.start(node); k < elementsAt.end(node); k++) {
        if (elementsAt.cell(k) > after && isSame(old, elementsAt.cell(k))) {
          return elementsAt.cell(k);
        }
      }
    }
    return NONE;
  }

  private boolean isSame(int old, int element) {
    Mesh earlier = before.mesh();
    int corners = mesh.cornerCount(element);
    boolean same = earlier.dimension() == mesh.dimension() && earlier.cornerCount(old) == corners;
    for (int corner = 0; same && corner < corners; corner++) {
      int node = mesh.node(element, corner);
      same = earlier.node(old, corner) == node;
      for (int axis = 0; same && axis < mesh.dimension(); axis++) {
        same = earlier.coordinate(node, axis) == mesh.coordinate(node, axis);
      }
    }
    return same;
  }

  private static BitSet cornersOfUnmatched(Mesh mesh, int[] matches) {
    BitSet corners = new BitSet();
    for (int element = 0; element < matches.length; element++) {
      if (matches[element] == NONE) {
        addCorners(mesh, element, corners);
      }
    }
    return corners;
  }

  /** Returns the corners of the elements at some nodes. */
  private BitSet widened(BitSet nodes) {
    BitSet corners = new BitSet();
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      for (int k = elementsAt.start(node); k < elementsAt.end(node); k++) {
        addCorners(mesh, elementsAt.cell(k), corners);
      }
    }
    return corners;
  }

  private static void addCorners(Mesh mesh, int element, BitSet corners) {
    for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
      corners.set(mesh.node(element, corner));
    }
  }
}
