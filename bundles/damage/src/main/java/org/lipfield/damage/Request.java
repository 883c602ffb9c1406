package org.lipfield.damage;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.damage.Potential;

/**
 * One call to a solver. It checks each value of the host's potential, and remembers a fault there
 * so that no projector is blamed for it.
 */
final class Request {
  private final Potential potential;
  private final double[] previous;
  private final double tolerance;
  private final BooleanSupplier cancelled;
  private final Thread caller = Thread.currentThread();
  private volatile @Nullable RuntimeException abort;

  Request(Potential potential, double[] previous, double tolerance, BooleanSupplier cancelled) {
    this.potential = potential;
    this.previous = previous;
    this.tolerance = tolerance;
    this.cancelled = cancelled;
  }

  double previous(int vertex) {
    return previous[vertex];
  }

  /** Returns dₙ at a vertex where the caller may have changed it. */
  double checkedPrevious(int vertex) {
    if (!(previous[vertex] >= 0 && previous[vertex] <= 1)) {
      throw new IllegalArgumentException(
          "the previous damage is "
              + previous[vertex]
              + " at vertex "
              + vertex
              + "; it must be between 0 and 1");
    }
    return previous[vertex];
  }

  /** Returns the most by which a slope may exceed 1. */
  double tolerance() {
    return tolerance;
  }

  double value(int vertex, double damage) {
    try {
      return finite(potential.value(vertex, damage), "value", vertex, damage);
    } catch (RuntimeException e) {
      throw aborted(e);
    }
  }

  double slope(int vertex, double damage) {
    try {
      return finite(potential.slope(vertex, damage), "slope", vertex, damage);
    } catch (RuntimeException e) {
      throw aborted(e);
    }
  }

  double curvature(int vertex, double damage) {
    try {
      double curvature = finite(potential.curvature(vertex, damage), "curvature", vertex, damage);
      return curvature >= 0 ? curvature : roundOff(curvature, vertex, damage);
    } catch (RuntimeException e) {
      throw aborted(e);
    }
  }

  /** Throws if the call was cancelled, or the potential has failed on any thread. */
  void check() {
    RuntimeException cause = abort;
    if (cause != null) {
      throw cause;
    } else if (cancelled.getAsBoolean() || caller.isInterrupted()) {
      throw aborted(new CancellationException("the damage update was cancelled"));
    }
  }

  private RuntimeException aborted(RuntimeException cause) {
    abort = cause;
    return cause;
  }

  /** Returns 0 for a negative curvature that is small enough to be the round-off of 0. */
  private double roundOff(double curvature, int vertex, double damage) {
    double size = Math.abs(potential.slope(vertex, 0)) + Math.abs(potential.slope(vertex, 1));
    if (curvature < -1e-8 * size) {
      throw refusal("curvature", curvature, vertex, damage, "it must be convex");
    }
    return 0;
  }

  private static double finite(double result, String what, int vertex, double damage) {
    if (!Double.isFinite(result)) {
      throw refusal(what, result, vertex, damage, "check the strain there");
    }
    return result;
  }

  private static IllegalArgumentException refusal(
      String what, double result, int vertex, double damage, String cure) {
    return new IllegalArgumentException(
        "the potential's "
            + what
            + " is "
            + result
            + " at vertex "
            + vertex
            + " and damage "
            + damage
            + "; "
            + cure);
  }
}
