package org.lipfield.lib.fem;

import java.util.BitSet;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.Incidence;

/** The unknowns of each element, and the elements at each unknown. */
final class Connectivity {
  private final Mesh mesh;
  private final DofMap dofs;

  /** The terms of a node. */
  private final int width;

  private final Incidence incidence;

  Connectivity(Body body) {
    mesh = body.mesh;
    dofs = body.dofs;
    width = body.dimension * dofs.width;
    incidence =
        new Incidence(
            dofs.count(),
            mesh.elementCount(),
            element -> width * mesh.cornerCount(element),
            (element, k) -> dofs.unknown(width * mesh.node(element, k / width) + k % width));
  }

  /** Returns the elements at each unknown. One may be listed several times. */
  Incidence incidence() {
    return incidence;
  }

  /** Returns an unknown that moves a node, or {@link DofMap#NONE}. */
  int unknownAt(int node) {
    int unknown = DofMap.NONE;
    for (int term = width * node; term < width * (node + 1); term += dofs.width) {
      unknown = Math.max(unknown, dofs.unknown(term));
    }
    return unknown;
  }

  /** Returns the unknowns of some elements. */
  BitSet unknownsOf(BitSet elements) {
    BitSet unknowns = new BitSet();
    for (int e = elements.nextSetBit(0); e >= 0; e = elements.nextSetBit(e + 1)) {
      for (int corner = mesh.cornerCount(e) - 1; corner >= 0; corner--) {
        int first = width * mesh.node(e, corner);
        for (int term = first; term < first + width; term++) {
          if (dofs.unknown(term) != DofMap.NONE) {
            unknowns.set(dofs.unknown(term));
          }
        }
      }
    }
    return unknowns;
  }

  /** Returns the elements at some unknowns. */
  BitSet elementsAt(BitSet unknowns) {
    BitSet elements = new BitSet();
    for (int u = unknowns.nextSetBit(0); u >= 0; u = unknowns.nextSetBit(u + 1)) {
      for (int k = incidence.start(u); k < incidence.end(u); k++) {
        elements.set(incidence.cell(k));
      }
    }
    return elements;
  }
}
