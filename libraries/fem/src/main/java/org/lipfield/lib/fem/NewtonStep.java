package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.BitSet;
import org.lipfield.lib.numerics.LineSearch;

/**
 * Moves a state toward the solution of its tangent system, as far as lowers the energy most.
 *
 * <p>The quadratic model is exact for every linear piece, so the line search visits only the
 * others. It is what keeps a broken element from being driven through itself as a crack closes. Its
 * last trial is the next iterate to the last bit, so the responses found there serve that too.
 */
final class NewtonStep {
  private final Body body;
  private final BitSet nonlinear;
  private final TermCursor atStart;
  private final TermCursor atTrial;

  /** The full step δ of each unknown of the body. */
  private final double[] step;

  private final double[] direction;
  private final double[] force;

  /** δ of one nonlinear piece after another. */
  private double[] directions = new double[0];

  private double length = 1;

  /** The states from an origin through a target, in the unknowns of a system. */
  private record Line(int[] unknowns, double[] origin, double[] target) {
    void moveTo(double length, double[] state) {
      for (int k = 0; k < unknowns.length; k++) {
        state[unknowns[k]] = length == 1 ? target[k] : origin[k] + length * (target[k] - origin[k]);
      }
    }
  }

  NewtonStep(Body body) {
    this.body = body;
    nonlinear = body.terms.nonlinear();
    atStart = new TermCursor(body, false);
    atTrial = new TermCursor(body, true);
    step = new double[body.dofs.count()];
    direction = atStart.newVector();
    force = atStart.newVector();
  }

  /** Moves the state, and returns the Newton decrement: twice the energy that the model saves. */
  double take(FactoredSystem system, double[] state, AppliedLoads loads) {
    int[] unknowns = system.stiffness().unknowns();
    Line line = new Line(unknowns, new double[unknowns.length], system.solution());
    double decrement = nonlinear.isEmpty() ? 0 : aim(line, system.stiffness(), state);
    length = decrement == 0 ? 1 : search(line, state, loads, decrement);
    line.moveTo(length, state);
    return decrement;
  }

  /** Returns the share of the last step that was taken. */
  double length() {
    return length;
  }

  /** Starts a line at a state, and returns δᵀ K δ. */
  private double aim(Line line, Stiffness stiffness, double[] state) {
    double[] full = new double[line.unknowns.length];
    boolean moves = false;
    for (int k = 0; k < full.length; k++) {
      line.origin[k] = state[line.unknowns[k]];
      full[k] = line.target[k] - line.origin[k];
      step[line.unknowns[k]] = full[k];
      moves |= full[k] != 0;
    }
    return moves ? dot(stiffness.times(full), full, 0, full.length) : 0;
  }

  /** What the nonlinear pieces leave of the model's slope and curvature is the linear ones'. */
  private double search(Line line, double[] state, AppliedLoads loads, double decrement) {
    double slope = 0;
    double curvature = 0;
    for (int p = nonlinear.nextSetBit(0), at = 0; p >= 0; p = nonlinear.nextSetBit(p + 1)) {
      int size = body.terms.components(p);
      if (directions.length < at + size) {
        directions = Arrays.copyOf(directions, 2 * (at + size));
      }
      atStart.gather(p, step, body.unloaded, direction);
      System.arraycopy(direction, 0, directions, at, size);
      PieceValues values = atStart.evaluate(p, state, loads);
      values.force(force);
      slope += dot(force, directions, at, size);
      curvature += values.curvature(direction);
      at += size;
    }
    double linearSlope = -decrement - slope;
    double linearCurvature = decrement - curvature;
    return LineSearch.minimise(
        length -> {
          line.moveTo(length, state);
          return linearSlope + length * linearCurvature + nonlinearSlope(state, loads);
        },
        -decrement);
  }

  /** Returns Σ f · δ over the nonlinear pieces. */
  private double nonlinearSlope(double[] state, AppliedLoads loads) {
    double sum = 0;
    for (int p = nonlinear.nextSetBit(0), at = 0; p >= 0; p = nonlinear.nextSetBit(p + 1)) {
      int size = body.terms.components(p);
      atTrial.evaluate(p, state, loads).force(force);
      sum += dot(force, directions, at, size);
      at += size;
    }
    return sum;
  }

  private static double dot(double[] a, double[] b, int fromInB, int size) {
    double sum = 0;
    for (int k = 0; k < size; k++) {
      sum += a[k] * b[fromInB + k];
    }
    return sum;
  }
}
