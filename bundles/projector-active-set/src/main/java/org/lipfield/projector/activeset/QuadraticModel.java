package org.lipfield.projector.activeset;

import org.lipfield.api.projection.Problem;

/**
 * A parabola for each term of the objective, with its box. A vertex gets one only when it is
 * needed, so a call costs nothing where nothing can move.
 */
final class QuadraticModel {
  /**
   * The least curvature, as a share of the slope. It gives a linear term a minimum, a million boxes
   * away, which makes Newton's method a proximal one there.
   */
  private static final double LEAST_CURVATURE = 1e-6;

  /** The curvature of a term that has neither slope nor curvature. */
  private static final double WEIGHTLESS = 1e-100;

  private final double[] centres;
  private final double[] slopes;
  private final double[] weights;
  private final double[] lowers;
  private final double[] uppers;

  /** The problem in which each vertex was last modelled, counted from 1. */
  private final int[] editions;

  private int edition;

  QuadraticModel(int size) {
    centres = new double[size];
    slopes = new double[size];
    weights = new double[size];
    lowers = new double[size];
    uppers = new double[size];
    editions = new int[size];
  }

  /** Outdates every parabola. */
  void outdateAll() {
    edition++;
  }

  void outdate(int vertex) {
    editions[vertex] = 0;
  }

  boolean isCurrent(int vertex) {
    return editions[vertex] == edition;
  }

  /** Fits a vertex's parabola at the point of its box that is nearest to a value. */
  void fit(Problem problem, int vertex, double value) {
    lowers[vertex] = problem.lower(vertex);
    uppers[vertex] = problem.upper(vertex);
    double centre = Math.min(Math.max(value, lowers[vertex]), uppers[vertex]);
    double slope = problem.objective().slope(vertex, centre);
    double least = Math.max(LEAST_CURVATURE * Math.abs(slope), WEIGHTLESS);
    centres[vertex] = centre;
    slopes[vertex] = slope;
    weights[vertex] = Math.max(problem.objective().curvature(vertex, centre), least);
    editions[vertex] = edition;
  }

  /** Returns the parabola's slope at a value. */
  double slope(int vertex, double value) {
    return slopes[vertex] + weights[vertex] * (value - centres[vertex]);
  }

  /** Returns the parabola's curvature, which is positive. */
  double weight(int vertex) {
    return weights[vertex];
  }

  double centre(int vertex) {
    return centres[vertex];
  }

  double lower(int vertex) {
    return lowers[vertex];
  }

  double upper(int vertex) {
    return uppers[vertex];
  }
}
