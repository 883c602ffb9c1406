package org.lipfield.lib.fem;

/**
 * Evaluates the pieces of a term, one at a time. Each thread has its own. A vector has each
 * component of each of the piece's nodes, and may be longer.
 */
sealed interface PieceValues permits ElementValues, AddedValues {
  /** Takes a piece from its history to a displacement u. The other methods tell of the result. */
  void evaluate(int piece, double[] u, AppliedLoads loads);

  /** Returns the energy that it stores. */
  double energy();

  /** Returns the rest of its potential. */
  double plasticWork();

  /** Writes the internal force f. */
  void force(double[] out);

  /** Writes the tangent K = ∂f/∂u, row by row. */
  void tangent(double[] out);

  /** Writes the force at another displacement and other loads, to first order. */
  void linearisedForce(double[] u, AppliedLoads loads, double[] out);

  /** Returns δᵀ K δ. */
  double curvature(double[] direction);

  /** Returns a number that changes when K does, and costs less than K. */
  long tangentHash();

  /** Writes the history that it has reached into an array of all the states. */
  void storeState(double[] all);

  /** Writes an element's mean of each driving energy. Only the bulk has any. */
  default void writeDriving(double[][] means) {}

  /** Returns the work of one more degree. Only the bulk is heated. */
  default double thermalForce() {
    return 0;
  }

  /**
   * Writes one of the tangents at which a piece is stiffest, with no need to evaluate it.
   *
   * @param which counts from 0
   * @return false if there are not so many
   */
  boolean stiffest(int piece, int which, double[] out);
}
