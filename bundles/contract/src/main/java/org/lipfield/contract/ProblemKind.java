package org.lipfield.contract;

import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.lipfield.api.projection.SlopeConstraints;

/**
 * Ways to make a problem from its answer. A wedge is chosen as the minimiser, and a multiplier for
 * each constraint and bound that it touches. The objective's gradient there is then set to balance
 * them, which by the Karush-Kuhn-Tucker conditions makes the wedge optimal.
 */
enum ProblemKind {
  /** A quadratic objective in the box from 0 to 1. */
  QUADRATIC,
  /** An objective that one Newton step does not minimise. */
  QUARTIC,
  /** No curvature at all, so that the minimiser need not be unique. */
  LINEAR,
  /** Terms a million times the others at the top of the wedge, as in elements that break. */
  STIFF,
  /** Earlier damage: lower bounds above 0, some of which bind, and vertices fixed at 1. */
  IRREVERSIBLE,
  /** Upper bounds below 1, and vertices fixed between 0 and 1. */
  NARROW_BOX,
  /**
   * Lower bounds that bind on the wedge itself, as when an old crack is loaded again. Here the
   * slope's tolerance alone lets the exact minimiser move by a hundred times as much.
   */
  RELOADED;

  private static final int RIDGES = 2;

  Exercise exercise(SlopeConstraints constraints, Random random) {
    int size = constraints.vertexCount();
    Set<Integer> held = random.ints(RIDGES, 0, size).boxed().collect(Collectors.toSet());
    double peak = this == IRREVERSIBLE || this == RELOADED ? 1 : random.nextDouble(0.7, 0.95);
    boolean boxed = this == IRREVERSIBLE || this == NARROW_BOX || this == RELOADED;
    double floor = boxed ? random.nextDouble(0.1, 0.3) : 0;
    double[] minimiser = Wedge.of(constraints, held, peak, floor);
    double[] forces = new Slopes(constraints).forces(multipliers(constraints, minimiser, random));

    Terms terms = new Terms(minimiser, new double[size], new double[size], new double[size]);
    double[] least = new double[size];
    double[] greatest = new double[size];
    for (int vertex = 0; vertex < size; vertex++) {
      double value = minimiser[vertex];
      greatest[vertex] = this == NARROW_BOX ? random.nextDouble(peak, 1) : 1;
      if (boxed) {
        boolean binds = value == floor || (this == RELOADED && random.nextBoolean());
        least[vertex] = binds ? value : value * random.nextDouble();
        if (held.contains(vertex)) {
          greatest[vertex] = value;
          least[vertex] = random.nextBoolean() ? value : least[vertex];
        }
      }
      double push = value == greatest[vertex] ? -1 : value == least[vertex] ? 1 : 0;
      terms.linear()[vertex] = push * random.nextDouble(0.2, 1) - forces[vertex];
      double stiffness = this == STIFF && held.contains(vertex) ? 1e6 : 1;
      terms.quadratic()[vertex] = this == LINEAR ? 0 : stiffness * random.nextDouble(0.5, 2);
      terms.quartic()[vertex] = this == QUARTIC ? random.nextDouble(50) : 0;
    }
    boolean sharp = this != LINEAR && this != RELOADED;
    return new Exercise(constraints, terms, least, greatest, minimiser, sharp);
  }

  /** Returns a positive multiple of A x where the slope is 1, sized to give forces of order 1. */
  private static double[] multipliers(SlopeConstraints constraints, double[] field, Random random) {
    Slopes slopes = new Slopes(constraints);
    int rows = constraints.rows();
    double[] multipliers = new double[rows * constraints.count()];
    for (int c : slopes.above(1 - 1e-12, field)) {
      double size = random.nextDouble(0.2, 1) * constraints.rise(c, 0, 1);
      for (int row = 0; row < rows; row++) {
        multipliers[rows * c + row] = size * slopes.component(c, row, field);
      }
    }
    return multipliers;
  }
}
