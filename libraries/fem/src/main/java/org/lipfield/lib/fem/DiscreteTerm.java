package org.lipfield.lib.fem;

/**
 * A term of the potential, as the solvers see it. Its pieces have their numbers in {@link Terms}.
 */
sealed interface DiscreteTerm permits Bulk, AddedTerm {
  /** Returns the number after that of its last piece. */
  int end();

  int nodeCount(int piece);

  int node(int piece, int k);

  /** Returns how many numbers a piece's history has. */
  int stateSize(int piece);

  /** Tells whether a piece's tangent depends on its displacement. */
  boolean isNonlinear(int piece);

  /** Tells whether a piece's force is its tangent times its displacement, under any loads. */
  boolean isHomogeneous(int piece);

  /** Returns what a piece gives to the lumped mass of its k-th node. */
  double mass(int piece, int k);

  /** Returns the length over which damage spreads from a piece, or 0. */
  double length(int piece);

  /**
   * Returns an evaluator for one thread.
   *
   * @param drives false if {@link PieceValues#writeDriving} will not be called
   */
  PieceValues newValues(MaterialStates history, boolean drives);
}
