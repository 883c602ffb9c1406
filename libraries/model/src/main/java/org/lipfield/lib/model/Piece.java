package org.lipfield.lib.model;

import java.util.Arrays;

/**
 * What goes into and comes out of one piece of a {@link Term}, for each unit of thickness. A vector
 * has each component of each of the piece's nodes. Every output is 0 unless the term sets it.
 */
public final class Piece {
  /** In: its position in {@link Term#nodes}. */
  public int index;

  /** In: the load, or in dynamics the time. */
  public double load;

  /** In: the displacement u. */
  public final double[] displacement;

  /** In: the history at the start of the step. Out: that at this displacement. */
  public final double[] state;

  /** Out: the energy that it stores. */
  public double energy;

  /** Out: the rest of its potential, which yield or slip has taken. */
  public double plasticWork;

  /** Out: the internal force f, the derivative of energy + plasticWork with respect to u. */
  public final double[] force;

  /** Out: ∂f/∂u, row by row. It is symmetric, and has no negative eigenvalue. */
  public final double[] tangent;

  /** Out: ∂f/∂load. */
  public final double[] forceRate;

  /** Creates one at rest, with so many components of displacement. */
  public Piece(int components, int stateSize) {
    displacement = new double[components];
    state = new double[stateSize];
    force = new double[components];
    tangent = new double[components * components];
    forceRate = new double[components];
  }

  /** Sets every output but the history to 0. */
  public void clearOutputs() {
    energy = 0;
    plasticWork = 0;
    Arrays.fill(force, 0);
    Arrays.fill(tangent, 0);
    Arrays.fill(forceRate, 0);
  }
}
