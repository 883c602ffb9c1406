package org.lipfield.projector.warmstart;

import org.lipfield.api.damage.Potential;
import org.lipfield.api.projection.Problem;
import org.lipfield.lib.numerics.projection.NormalMatrix;
import org.lipfield.lib.numerics.projection.SlopeOperator;

/**
 * Finds which constraints bind, by Mehrotra's predictor-corrector on (‖A<sub>c</sub> x‖² − 1) / 2 ≤
 * 0 and the box. A penalty feels a constraint only once it is violated, so its Newton steps are cut
 * short by each new one. Here all are felt at once, and the steps hardly multiply as the mesh gets
 * finer.
 *
 * <p>It joins the path near a guess, at a gap that matches how far off the guess is. That start has
 * no proof of convergence, so the caller must be able to do without the answer.
 */
final class CentralPath {
  /** The first gap, over the energy for each vertex that a Newton step from the guess foresaw. */
  private static final double FIRST_GAP = 3;

  private static final double WIDEST_GAP = 0.1;

  /** A gap that has grown so far shows that the path is lost. */
  private static final double LOST_GAP = 100;

  /** A typical multiplier over a typical slack is 1 for a slope, and this for a bound. */
  private static final double BOX_RATIO = 30;

  private static final int MAX_ITERATIONS = 30;

  private final SlopeOperator operator;
  private final NormalMatrix matrix;

  /** The slopes, then each lower bound from {@link #lowers} on, then each upper one. */
  private final Complementarity pairs;

  private final int lowers;
  private final int uppers;
  private final ValueBounds box;
  private final double[] x;
  private final double[] step;
  private final double[] objectiveSlopes;
  private final double[] diagonal;

  /** A x. */
  private final double[] slopes;

  /** Another vector in the range of A. */
  private final double[] work;

  CentralPath(SlopeOperator operator, NormalMatrix matrix, ValueBounds box) {
    int size = box.lower.length;
    this.operator = operator;
    this.matrix = matrix;
    lowers = operator.count();
    uppers = lowers + size;
    pairs = new Complementarity(uppers + size);
    this.box = box;
    x = new double[size];
    step = new double[size];
    objectiveSlopes = new double[size];
    diagonal = new double[size];
    slopes = new double[operator.count() * operator.rows()];
    work = new double[slopes.length];
  }

  /**
   * Replaces a guess and its multipliers by an answer within a tolerance, or returns false and
   * leaves them. The answer is in the box.
   *
   * @param decrement the fall of the objective that a Newton step from the guess foresaw
   */
  boolean follow(
      Problem problem, double tolerance, double decrement, double[] field, double[] multipliers) {
    // A weakly active constraint keeps x about the square root of the gap from the minimiser.
    double wantedGap = tolerance * tolerance / 4;
    double reach = tolerance / (2 * operator.gain());
    double firstGap = Math.min(WIDEST_GAP, FIRST_GAP * decrement / x.length);
    join(problem, field, multipliers, Math.max(firstGap, wantedGap / 2));
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      problem.checkCancelled();
      double gap = pairs.gap();
      if (!(gap <= LOST_GAP)) {
        return false;
      }
      linearise(problem.objective());
      if (gap <= wantedGap && isFeasible(tolerance / 2, reach) && isBalanced(tolerance)) {
        operator.scale(pairs.multipliers, slopes, multipliers);
        snap(reach, field);
        return true;
      } else if (!factor()) {
        return false;
      }
      pairs.aimAtMinimiser();
      findDirection();
      double closing = pairs.gapAfterStep() / gap;
      pairs.aimAt(Math.max(gap * closing * closing * closing, wantedGap / 2));
      findDirection();
      advance(pairs.advance());
    }
    return false;
  }

  private void join(Problem problem, double[] field, double[] multipliers, double gap) {
    for (int i = 0; i < x.length; i++) {
      x[i] = box.clip(i, field[i]);
      step[i] = problem.objective().slope(i, x[i]);
    }
    measure();
    for (int c = 0; c < lowers; c++) {
      pairs.place(c, Math.sqrt(operator.dot(c, multipliers, multipliers)), 1, gap);
    }
    operator.addTransposed(multipliers, step);
    for (int i = 0; i < x.length; i++) {
      double push = box.isFixed(i) ? 0 : step[i];
      pairs.place(lowers + i, push, BOX_RATIO, gap);
      pairs.place(uppers + i, -push, BOX_RATIO, gap);
    }
  }

  /** Evaluates the inequalities. A fixed value is held by the matrix, so its bounds are slack. */
  private void measure() {
    operator.apply(x, slopes);
    for (int c = 0; c < lowers; c++) {
      pairs.values[c] = (operator.dot(c, slopes, slopes) - 1) / 2;
    }
    for (int i = 0; i < x.length; i++) {
      pairs.values[lowers + i] = box.isFixed(i) ? -1 : box.lower[i] - x[i];
      pairs.values[uppers + i] = box.isFixed(i) ? -1 : x[i] - box.upper[i];
    }
  }

  /** Takes the objective's derivatives. Outside the box it goes on as a parabola. */
  private void linearise(Potential objective) {
    for (int i = 0; i < x.length; i++) {
      double inside = box.clip(i, x[i]);
      diagonal[i] = Math.max(BoxedObjective.LEAST_CURVATURE, objective.curvature(i, inside));
      objectiveSlopes[i] = objective.slope(i, inside) + diagonal[i] * (x[i] - inside);
    }
  }

  /** Tells whether each slope is within an excess of its slack, and x within reach of the box. */
  private boolean isFeasible(double excess, double reach) {
    for (int k = 0; k < pairs.values.length; k++) {
      if (!(k < lowers ? pairs.residual(k) <= excess : pairs.values[k] <= reach)) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether no force is left that would move a value by more than a tolerance. */
  private boolean isBalanced(double tolerance) {
    sumForces(pairs.multipliers);
    for (int i = 0; i < x.length; i++) {
      if (!(Math.abs(step[i]) <= tolerance * Math.max(1, diagonal[i]))) {
        return false;
      }
    }
    return true;
  }

  /** Sets the step to the unbalanced force −∇f − Σ z ∇c, for some multipliers z. */
  private void sumForces(double[] z) {
    for (int i = 0; i < x.length; i++) {
      step[i] = objectiveSlopes[i] - z[lowers + i] + z[uppers + i];
    }
    operator.scale(z, slopes, work);
    operator.addTransposed(work, step);
    for (int i = 0; i < x.length; i++) {
      step[i] = box.isFixed(i) ? 0 : -step[i];
    }
  }

  /** Factors ∇²f + Σ z ∇²c + Σ (z / s) ∇c ∇cᵀ. */
  private boolean factor() {
    for (int i = 0; i < x.length; i++) {
      diagonal[i] +=
          box.isFixed(i)
              ? NormalMatrix.FIXED
              : pairs.stiffness(lowers + i) + pairs.stiffness(uppers + i);
    }
    matrix.setDiagonal(diagonal);
    for (int c = 0; c < lowers; c++) {
      matrix.add(c, pairs.multipliers[c], pairs.stiffness(c), slopes);
    }
    return matrix.factor();
  }

  private void findDirection() {
    sumForces(pairs.forces);
    matrix.solve(step);
    operator.apply(step, work);
    for (int c = 0; c < lowers; c++) {
      pairs.rates[c] = operator.dot(c, slopes, work);
    }
    for (int i = 0; i < x.length; i++) {
      pairs.rates[lowers + i] = -step[i];
      pairs.rates[uppers + i] = step[i];
    }
    pairs.follow();
  }

  private void advance(double length) {
    for (int i = 0; i < x.length; i++) {
      x[i] += length * step[i];
    }
    measure();
  }

  /**
   * Writes x, with each value that is within reach of a bound on it, as none on the path is. A
   * value that the objective holds more stiffly than the bound does stays, since a nearly broken
   * element owes its stiffness to that distance.
   */
  private void snap(double reach, double[] field) {
    for (int i = 0; i < x.length; i++) {
      boolean low = x[i] - box.lower[i] <= box.upper[i] - x[i];
      double bound = low ? box.lower[i] : box.upper[i];
      boolean held = pairs.stiffness((low ? lowers : uppers) + i) > diagonal[i];
      field[i] = held && Math.abs(x[i] - bound) <= reach ? bound : box.clip(i, x[i]);
    }
  }
}
