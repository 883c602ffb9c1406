package org.lipfield.lib.fem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.lipfield.lib.model.Term;

/**
 * The terms of the potential, with their pieces in one sequence. The bulk is first, so an element's
 * number is also that of its piece.
 */
final class Terms {
  final int dimension;

  /** The history of every piece at the start of the step. */
  final MaterialStates history;

  /** The most components of displacement that a piece has. */
  final int mostComponents;

  private final DiscreteTerm[] terms;
  private final int[] ends;
  private final BitSet nonlinear = new BitSet();

  Terms(Bulk bulk, List<Term> added) {
    dimension = bulk.mesh.dimension();
    List<DiscreteTerm> all = new ArrayList<>(List.of(bulk));
    for (Term term : added) {
      all.add(new AddedTerm(term, all.get(all.size() - 1).end(), bulk.mesh));
    }
    terms = all.toArray(DiscreteTerm[]::new);
    ends = all.stream().mapToInt(DiscreteTerm::end).toArray();
    mostComponents = IntStream.range(0, pieces()).map(this::components).max().orElse(0);
    IntStream.range(0, pieces()).forEach(this::classify);
    history = new MaterialStates(pieces(), piece -> of(piece).stateSize(piece));
  }

  /** Returns the number of terms. */
  int count() {
    return terms.length;
  }

  /** Returns the number of pieces of all the terms. */
  int pieces() {
    return ends[ends.length - 1];
  }

  int[] everyPiece() {
    return IntStream.range(0, pieces()).toArray();
  }

  /** Returns the position of a piece's term among the terms. */
  int indexOf(int piece) {
    int index = 0;
    while (piece >= ends[index]) {
      index++;
    }
    return index;
  }

  /** Returns a piece's term. */
  DiscreteTerm of(int piece) {
    return terms[indexOf(piece)];
  }

  int nodeCount(int piece) {
    return of(piece).nodeCount(piece);
  }

  int node(int piece, int k) {
    return of(piece).node(piece, k);
  }

  /** Returns the number of components of displacement that a piece has. */
  int components(int piece) {
    return dimension * nodeCount(piece);
  }

  /** Returns the component of the mesh's displacement that is a piece's k-th. */
  int component(int piece, int k) {
    return dimension * node(piece, k / dimension) + k % dimension;
  }

  /** Adds a vector of a piece, times a factor, to one of the mesh. */
  void scatter(int piece, double factor, double[] values, double[] nodal) {
    for (int k = 0, from = 0, count = nodeCount(piece); k < count; k++) {
      int first = dimension * node(piece, k);
      for (int axis = 0; axis < dimension; axis++) {
        nodal[first + axis] += factor * values[from++];
      }
    }
  }

  /** Returns the pieces whose tangent depends on their displacement. The set stays current. */
  BitSet nonlinear() {
    return nonlinear;
  }

  /** Asks again whether a piece is nonlinear, after its damage or its material has changed. */
  void classify(int piece) {
    nonlinear.set(piece, of(piece).isNonlinear(piece));
  }
}
