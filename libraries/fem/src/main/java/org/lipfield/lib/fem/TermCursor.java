package org.lipfield.lib.fem;

import org.jspecify.annotations.Nullable;

/** Goes to the pieces of any term, and gathers their displacement. Each thread has its own. */
final class TermCursor {
  private final Terms terms;
  private final DofMap dofs;
  private final int dimension;
  private final boolean drives;
  private final @Nullable PieceValues[] values;
  private final double[] displacement;

  /** Creates a cursor; if it {@code drives}, each element also gives what drives damage. */
  TermCursor(Body body, boolean drives) {
    terms = body.terms;
    dofs = body.dofs;
    dimension = body.dimension;
    this.drives = drives;
    values = new PieceValues[terms.count()];
    displacement = newVector();
  }

  /** Returns room for a vector of any piece. */
  double[] newVector() {
    return new double[terms.mostComponents];
  }

  /** Returns room for the tangent of any piece. */
  double[] newMatrix() {
    return new double[terms.mostComponents * terms.mostComponents];
  }

  /** Evaluates a piece, given the unknowns. The result holds until the next evaluation. */
  PieceValues evaluate(int piece, double[] unknowns, AppliedLoads loads) {
    gather(piece, unknowns, loads, displacement);
    return evaluate(piece, loads);
  }

  /** Does the same, given each component of the mesh's displacement. */
  PieceValues evaluateDisplaced(int piece, double[] nodal, AppliedLoads loads) {
    DiscreteTerm term = terms.of(piece);
    for (int k = 0, to = 0, count = term.nodeCount(piece); k < count; k++) {
      int first = dimension * term.node(piece, k);
      for (int axis = 0; axis < dimension; axis++) {
        displacement[to++] = nodal[first + axis];
      }
    }
    return evaluate(piece, loads);
  }

  /** Writes the displacement of a piece, given the unknowns and what some loads impose. */
  void gather(int piece, double[] unknowns, AppliedLoads loads, double[] out) {
    DiscreteTerm term = terms.of(piece);
    for (int k = 0, to = 0, count = term.nodeCount(piece); k < count; k++) {
      int first = dimension * term.node(piece, k);
      for (int axis = 0; axis < dimension; axis++) {
        out[to++] = dofs.displacement(first + axis, unknowns, loads.imposed);
      }
    }
  }

  /** Returns the evaluator of a piece's term. */
  PieceValues valuesOf(int piece) {
    int term = terms.indexOf(piece);
    PieceValues found = values[term];
    if (found == null) {
      found = terms.of(piece).newValues(terms.history, drives);
      values[term] = found;
    }
    return found;
  }

  private PieceValues evaluate(int piece, AppliedLoads loads) {
    PieceValues found = valuesOf(piece);
    found.evaluate(piece, displacement, loads);
    return found;
  }
}
