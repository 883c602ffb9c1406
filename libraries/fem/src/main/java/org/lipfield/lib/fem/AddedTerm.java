package org.lipfield.lib.fem;

import java.util.Arrays;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.model.Behaviour;
import org.lipfield.lib.model.Term;

/** A {@link Term} of the model, with its pieces numbered after those of the terms before it. */
final class AddedTerm implements DiscreteTerm {
  final Term term;

  /** The number of its first piece. */
  final int first;

  final int dimension;
  private final int[][] nodes;
  private final Behaviour.Linearity linearity;

  AddedTerm(Term term, int first, Mesh mesh) {
    this.term = term;
    this.first = first;
    dimension = mesh.dimension();
    nodes = term.nodes();
    linearity = term.linearity();
    if (term.stateSize() > 0 && linearity != Behaviour.Linearity.GENERAL) {
      throw new IllegalArgumentException("a term with a history must have the linearity GENERAL");
    }
    for (int[] piece : nodes) {
      if (piece.length == 0 || Arrays.stream(piece).anyMatch(n -> n < 0 || n >= mesh.nodeCount())) {
        throw new IllegalArgumentException(
            "a piece of a term needs nodes of the mesh, and has " + Arrays.toString(piece));
      }
    }
  }

  @Override
  public int end() {
    return first + nodes.length;
  }

  @Override
  public int nodeCount(int piece) {
    return nodes[piece - first].length;
  }

  @Override
  public int node(int piece, int k) {
    return nodes[piece - first][k];
  }

  @Override
  public int stateSize(int piece) {
    return term.stateSize();
  }

  @Override
  public boolean isNonlinear(int piece) {
    return linearity != Behaviour.Linearity.LINEAR;
  }

  @Override
  public boolean isHomogeneous(int piece) {
    return linearity != Behaviour.Linearity.GENERAL;
  }

  @Override
  public double mass(int piece, int k) {
    return 0;
  }

  @Override
  public double length(int piece) {
    return 0;
  }

  @Override
  public PieceValues newValues(MaterialStates history, boolean drives) {
    return new AddedValues(this, history);
  }
}
