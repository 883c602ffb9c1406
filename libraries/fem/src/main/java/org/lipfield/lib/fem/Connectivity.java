package org.lipfield.lib.fem;

import java.util.BitSet;
import org.lipfield.lib.numerics.Incidence;

/** The unknowns of each piece, and the pieces at each unknown. */
final class Connectivity {
  private final Terms terms;
  private final DofMap dofs;

  /** The summands of a node, as the {@link DofMap} has them. */
  private final int width;

  private final Incidence incidence;

  Connectivity(Body body) {
    terms = body.terms;
    dofs = body.dofs;
    width = body.dimension * dofs.width;
    incidence =
        new Incidence(
            dofs.count(),
            terms.pieces(),
            piece -> width * terms.nodeCount(piece),
            (piece, k) -> dofs.unknown(width * terms.node(piece, k / width) + k % width));
  }

  /** Returns the pieces at each unknown. One may be listed several times. */
  Incidence incidence() {
    return incidence;
  }

  /** Returns an unknown that moves a node, or {@link DofMap#NONE}. */
  int unknownAt(int node) {
    int unknown = DofMap.NONE;
    for (int summand = width * node; summand < width * (node + 1); summand += dofs.width) {
      unknown = Math.max(unknown, dofs.unknown(summand));
    }
    return unknown;
  }

  /** Returns the unknowns of some pieces. */
  BitSet unknownsOf(BitSet pieces) {
    BitSet unknowns = new BitSet();
    for (int p = pieces.nextSetBit(0); p >= 0; p = pieces.nextSetBit(p + 1)) {
      for (int k = terms.nodeCount(p) - 1; k >= 0; k--) {
        int first = width * terms.node(p, k);
        for (int summand = first; summand < first + width; summand++) {
          if (dofs.unknown(summand) != DofMap.NONE) {
            unknowns.set(dofs.unknown(summand));
          }
        }
      }
    }
    return unknowns;
  }

  /** Returns the pieces at some unknowns. */
  BitSet piecesAt(BitSet unknowns) {
    BitSet pieces = new BitSet();
    for (int u = unknowns.nextSetBit(0); u >= 0; u = unknowns.nextSetBit(u + 1)) {
      for (int k = incidence.start(u); k < incidence.end(u); k++) {
        pieces.set(incidence.cell(k));
      }
    }
    return pieces;
  }
}
