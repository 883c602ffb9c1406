package org.lipfield.projector.activeset;

import java.util.function.IntConsumer;
import org.lipfield.api.damage.Potential;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.projection.ConvexProjector.Status;
import org.lipfield.api.projection.Problem;
import org.lipfield.api.projection.SlopeConstraints;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.numerics.LineSearch;
import org.lipfield.lib.numerics.Parallel;

/**
 * Newton's method on the objective, with the constraints kept exactly in each step. Only the terms
 * whose parabolas have proved wrong are fitted again, so later iterations visit few vertices.
 *
 * <p>The first step is taken whole, which makes the field admissible. Later ones join two
 * admissible fields, and are shortened if they overshoot.
 */
final class ProximalNewton implements ConvexProjector.Tracker {
  private static final int MAX_ITERATIONS = 300;
  private static final int VERTICES_PER_TASK = 4096;

  /** A parabola will do while it misplaces its term's minimum by this share of the tolerance. */
  private static final double SHARE_OF_TOLERANCE = 0.02;

  /** One that misplaces it by less than this needs no second look when the tolerance tightens. */
  private static final double EXACT = SHARE_OF_TOLERANCE * 1e-6;

  /** A step is too long if the slope at its end is above this share of the descent at its start. */
  private static final double OVERSHOOT = 0.25;

  private final QuadraticModel model;
  private final Positions positions;
  private final DualMethod dual;
  private final IntList misfits = new IntList();

  /** The vertices whose parabolas only a rough tolerance excuses. */
  private final IndexSet rough;

  private double lastTolerance;

  ProximalNewton(SlopeConstraints constraints) {
    int size = constraints.vertexCount();
    model = new QuadraticModel(size);
    positions = new Positions(size);
    dual = new DualMethod(constraints.graph(), model, positions, size);
    rough = new IndexSet(size);
  }

  @Override
  public Status revise(Problem problem, int[] changed, double[] field, IntConsumer moved) {
    model.outdateAll();
    for (int vertex : Parallel.filter(changed, VERTICES_PER_TASK, v -> !rests(problem, v, field))) {
      dual.refresh(problem, vertex, field);
    }
    if (problem.tolerance() < lastTolerance) {
      for (int vertex : rough.drain()) {
        dual.refresh(problem, vertex, field);
      }
    }
    lastTolerance = problem.tolerance();
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      Status status = dual.solve(problem, field);
      if (status != Status.SOLVED) {
        return status;
      }
      int[] vertices = positions.touched().drain();
      findMisfits(problem, vertices);
      double length =
          iteration == 0 || misfits.size() == 0 ? 1 : stepLength(problem, vertices, field);
      for (int vertex : vertices) {
        double value = along(vertex, field, length);
        if (value != field[vertex]) {
          field[vertex] = value;
          moved.accept(vertex);
        }
      }
      if (misfits.size() == 0) {
        return Status.SOLVED;
      }
      refit(problem, length == 1 ? misfits.toArray() : vertices, field);
    }
    return Status.ITERATION_LIMIT;
  }

  /** Tells whether a vertex lies on its lower side, and only a link could lift it. Most do. */
  private boolean rests(Problem problem, int vertex, double[] field) {
    double lower = problem.lower(vertex);
    return field[vertex] == lower
        && Math.abs(positions.at(vertex) - lower) <= DualMethod.TIE
        && dual.isAlone(vertex)
        && problem.objective().slope(vertex, lower) >= 0;
  }

  private void findMisfits(Problem problem, int[] vertices) {
    misfits.clear();
    for (int vertex : vertices) {
      double value = target(vertex);
      if (value != model.centre(vertex)) {
        double slope = problem.objective().slope(vertex, value);
        double error = Math.abs(slope - model.slope(vertex, value)) / model.weight(vertex);
        if (error > SHARE_OF_TOLERANCE * problem.tolerance()) {
          misfits.add(vertex);
        } else if (error > EXACT) {
          rough.add(vertex);
        }
      }
    }
  }

  private void refit(Problem problem, int[] vertices, double[] field) {
    for (int vertex : vertices) {
      model.outdate(vertex);
    }
    for (int vertex : vertices) {
      dual.refresh(problem, vertex, field);
    }
  }

  /**
   * Searches along the step p. At the model's minimiser its slope along p cannot be positive; what
   * round-off and slack make of it is taken away, or they would stop the last, short steps.
   */
  private double stepLength(Problem problem, int[] vertices, double[] field) {
    double atEnd = 0;
    double curvature = 0;
    for (int vertex : vertices) {
      double step = target(vertex) - field[vertex];
      atEnd += step * model.slope(vertex, target(vertex));
      curvature += step * step * model.weight(vertex);
    }
    double noise = Math.max(atEnd, 0);
    double descent = curvature - Math.min(atEnd, 0);
    Potential objective = problem.objective();
    if (slopeAlong(objective, vertices, field, 1) - noise <= OVERSHOOT * descent) {
      return 1;
    }
    return LineSearch.minimise(
        length -> slopeAlong(objective, vertices, field, length) - noise, -descent);
  }

  private double slopeAlong(Potential objective, int[] vertices, double[] field, double length) {
    double slope = 0;
    for (int vertex : vertices) {
      double step = target(vertex) - field[vertex];
      slope += step == 0 ? 0 : step * objective.slope(vertex, along(vertex, field, length));
    }
    return slope;
  }

  private double along(int vertex, double[] field, double length) {
    double target = target(vertex);
    return length == 1 ? target : inBox(vertex, field[vertex] + length * (target - field[vertex]));
  }

  /** Returns the model's minimiser at a vertex. */
  private double target(int vertex) {
    return inBox(vertex, positions.at(vertex));
  }

  /** Puts a value that is on a side but for round-off exactly there. */
  private double inBox(int vertex, double value) {
    if (value <= model.lower(vertex) + DualMethod.TIE) {
      return model.lower(vertex);
    }
    return value >= model.upper(vertex) - DualMethod.TIE ? model.upper(vertex) : value;
  }
}
