package org.lipfield.lib.fem;

import java.util.Arrays;

/**
 * The internal force of every term of a moving body. The bulk sums its own, in tiles and on
 * threads; the few pieces of the other terms are taken in order. Nothing is allocated.
 */
final class InternalForces {
  final BulkForces bulk;
  private final Body body;
  private final double[] displacement;
  private final TermCursor cursor;
  private final double[] force;

  /** The force of the other terms on each component, or no numbers if there are none. */
  private final double[] added;

  /** The history that the pieces have reached. */
  private double[] reached;

  /** Follows an array with each component of the mesh's displacement. */
  InternalForces(Body body, double[] displacement) {
    this.body = body;
    this.displacement = displacement;
    bulk = new BulkForces(body, displacement);
    cursor = new TermCursor(body, false);
    force = cursor.newVector();
    added = new double[body.terms.count() == 1 ? 0 : displacement.length];
    reached = new double[body.terms.history.size()];
  }

  /** Evaluates every piece. */
  void evaluate(AppliedLoads loads) {
    bulk.evaluate(loads, reached);
    Arrays.fill(added, 0);
    for (int piece = body.bulk.end(); piece < body.terms.pieces(); piece++) {
      PieceValues values = cursor.evaluateDisplaced(piece, displacement, loads);
      values.force(force);
      values.storeState(reached);
      body.terms.scatter(piece, 1, force, added);
    }
  }

  /** Makes the history that the pieces have reached the one that they start from. */
  void commit() {
    double[] free = body.terms.history.values();
    body.setHistory(reached);
    reached = free;
  }

  /** Writes the internal force on each component of a range of nodes. */
  void sum(int from, int to, double[] forces) {
    bulk.sum(from, to, forces);
    for (int k = body.dimension * from; k < Math.min(added.length, body.dimension * to); k++) {
      forces[k] += added[k];
    }
  }
}
