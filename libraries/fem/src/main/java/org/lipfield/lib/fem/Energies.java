package org.lipfield.lib.fem;

import org.lipfield.api.model.MaterialPoint;
import org.lipfield.lib.numerics.Parallel;

/** The energy of each piece, and what drives the damage of each element, as last measured. */
public final class Energies {
  /** Enough work to outweigh the cost of a task. No answer depends on it. */
  private static final int PIECES_PER_TASK = 2048;

  /**
   * The share of its stiffness below which an element is broken through: ten times the least that a
   * material keeps.
   */
  private static final double BROKEN = 1e-8;

  private final Body body;
  private final double[][] driving;
  private final double[] stored;

  Energies(Body body) {
    this.body = body;
    driving = new double[body.bulk.drivingCount()][body.elementCount()];
    stored = new double[body.terms.pieces()];
  }

  /** Returns an element's mean of one of {@link MaterialPoint#driving}. */
  public double driving(int kind, int element) {
    return driving[kind][element];
  }

  /** Measures some pieces, and returns the energy that they store, with their plastic work. */
  double measure(int[] pieces, double[] state, AppliedLoads loads) {
    Parallel.forRanges(
        pieces.length,
        PIECES_PER_TASK,
        (from, to) -> {
          TermCursor cursor = new TermCursor(body, true);
          for (int k = from; k < to; k++) {
            measure(pieces[k], cursor.evaluate(pieces[k], state, loads));
          }
        });
    double sum = 0;
    for (int piece : pieces) {
      sum += stored[piece];
    }
    return sum;
  }

  /** Returns the energy in open cracks, which only the least stiffness that is kept can store. */
  double storedInCracks() {
    double sum = 0;
    for (int element = 0; element < body.elementCount(); element++) {
      if (body.bulk.damage(element) > 0
          && stored[element] < BROKEN * driving[0][element] * body.bulk.gradients.volume(element)) {
        sum += stored[element];
      }
    }
    return sum;
  }

  private void measure(int piece, PieceValues values) {
    stored[piece] = values.energy() + values.plasticWork();
    values.writeDriving(driving);
  }
}
