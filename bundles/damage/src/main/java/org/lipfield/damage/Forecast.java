package org.lipfield.damage;

import java.util.Arrays;
import org.lipfield.api.projection.SlopeConstraints;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.numerics.VertexHeap;

/**
 * Where damage is about to spread. A patch that proves too small is analysed and solved again,
 * which costs far more than a margin in the right place. So some vertices are supposed to rise, and
 * each lifts its neighbours by as much, less their slack.
 *
 * <p>A forecast changes the cost of an update, never its answer. Its constants gave the least work
 * on the plate with a hole and the shear test, and none is critical.
 */
final class Forecast {
  /**
   * The slope along an edge from which it has no slack. A triangle binds before its edges do, so
   * the pruner's bounds miss much of the wake of a crack, where all triangles bind.
   */
  private static final double TIGHT = 0.7;

  /** The rise that is supposed at a violated constraint. */
  private static final double NUDGE = 0.05;

  /** A patch grows if it would not last this many updates like the last one. */
  private static final double SOON = 1.3;

  /** It then grows to last this many. */
  private static final double AHEAD = 4;

  private static final double GREATEST_RISE = 0.3;

  /** A vertex is at the front if the last update made this share of its rise above dₙ. */
  private static final double FRONT = 0.25;

  /** The share of the tolerance by which a rough answer is about wrong. */
  private static final double NOISE = 0.3;

  private final SlopeConstraints constraints;
  private final Incidence incidence;
  private final Iterate iterate;
  private final double[] rises;
  private final IndexSet lifted;
  private final VertexHeap heap = new VertexHeap();

  Forecast(SlopeConstraints constraints, Incidence incidence, Iterate iterate) {
    this.constraints = constraints;
    this.incidence = incidence;
    this.iterate = iterate;
    rises = new double[constraints.vertexCount()];
    lifted = new IndexSet(rises.length);
  }

  /** Returns the vertices that a small rise of some others would lift. */
  int[] round(int[] vertices) {
    for (int vertex : vertices) {
      raise(vertex, NUDGE);
    }
    return spread();
  }

  /** Tells whether damage is about to rise outside a patch. */
  boolean outgrows(Patch patch, Request request) {
    return Arrays.stream(after(SOON, patch, request)).anyMatch(vertex -> !patch.has(vertex));
  }

  /** Returns the vertices that a patch needs in order to last. */
  int[] aheadOf(Patch patch, Request request) {
    return after(AHEAD, patch, request);
  }

  private int[] after(double updates, Patch patch, Request request) {
    double noise = NOISE * request.tolerance();
    for (int vertex : patch.vertices()) {
      double growth = iterate.growth(vertex);
      double height = iterate.damage()[vertex] - request.previous(vertex);
      if (growth > noise && height > noise && growth > FRONT * height) {
        raise(vertex, Math.min(GREATEST_RISE, updates * growth));
      }
    }
    return spread();
  }

  /** Passes the rises on, the greatest first, and returns every vertex that has one. */
  private int[] spread() {
    while (!heap.isEmpty()) {
      double rise = heap.greatestKey();
      int vertex = heap.removeGreatest();
      if (rise == rises[vertex]) {
        for (int k = incidence.start(vertex); k < incidence.end(vertex); k++) {
          pull(incidence.cell(k), vertex);
        }
      }
    }
    int[] vertices = lifted.drain();
    for (int vertex : vertices) {
      rises[vertex] = 0;
    }
    return vertices;
  }

  private void pull(int constraint, int vertex) {
    int from = 0;
    while (constraints.vertex(constraint, from) != vertex) {
      from++;
    }
    for (int to = 0; to <= constraints.rows(); to++) {
      int other = constraints.vertex(constraint, to);
      if (rises[vertex] > rises[other]) {
        double drop = iterate.damage()[vertex] - iterate.damage()[other];
        double slack = TIGHT * constraints.rise(constraint, from, to) - drop;
        raise(other, rises[vertex] - Math.max(0, slack));
      }
    }
  }

  private void raise(int vertex, double rise) {
    if (rise > rises[vertex]) {
      rises[vertex] = rise;
      lifted.add(vertex);
      heap.add(vertex, rise);
    }
  }
}
