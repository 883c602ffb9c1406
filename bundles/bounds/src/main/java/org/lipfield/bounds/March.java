package org.lipfield.bounds;

import org.lipfield.api.projection.BoundPruner;
import org.lipfield.api.projection.SlopeConstraints;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.numerics.VertexHeap;

/**
 * Marches both bounds. The lower bound of a field is the opposite of its opposite's upper bound.
 */
final class March implements BoundPruner.Workspace {
  /** A bound that moves by less has met round-off, or a slope that is within tolerance. */
  private static final double SETTLED = 1e-6;

  private final SlopeConstraints constraints;
  private final Incidence incidence;
  private final VertexHeap front = new VertexHeap();

  /** The upper bound, where it differs from the field. */
  private final double[] bound;

  private final IndexSet raised;
  private final IndexSet unsettled;

  March(SlopeConstraints constraints) {
    this.constraints = constraints;
    incidence = Incidence.of(constraints);
    bound = new double[constraints.vertexCount()];
    raised = new IndexSet(bound.length);
    unsettled = new IndexSet(bound.length);
  }

  @Override
  public int[] unsettled(double[] field, int[] violated) {
    march(field, 1, violated);
    march(field, -1, violated);
    return unsettled.drain();
  }

  private void march(double[] field, int sign, int[] violated) {
    for (int constraint : violated) {
      for (int corner = 0; corner <= constraints.rows(); corner++) {
        spread(field, sign, constraint, corner);
      }
    }
    while (!front.isEmpty()) {
      double value = front.greatestKey();
      int vertex = front.removeGreatest();
      if (value < bound[vertex]) {
        continue; // It was raised again after this entry was made.
      }
      for (int k = incidence.start(vertex); k < incidence.end(vertex); k++) {
        int constraint = incidence.cell(k);
        int corner = 0;
        while (constraints.vertex(constraint, corner) != vertex) {
          corner++;
        }
        spread(field, sign, constraint, corner);
      }
    }
    unsettled.addAll(raised.drain());
  }

  /** Raises the other corners of a constraint to within their rise of one corner. */
  private void spread(double[] field, int sign, int constraint, int from) {
    double source = boundAt(field, sign, constraints.vertex(constraint, from));
    for (int to = 0; to <= constraints.rows(); to++) {
      int vertex = constraints.vertex(constraint, to);
      double lead = source - boundAt(field, sign, vertex);
      if (lead > SETTLED) {
        double rise = constraints.rise(constraint, from, to);
        if (lead - rise > SETTLED) {
          bound[vertex] = source - rise;
          raised.add(vertex);
          front.add(vertex, bound[vertex]);
        }
      }
    }
  }

  private double boundAt(double[] field, int sign, int vertex) {
    return raised.contains(vertex) ? bound[vertex] : sign * field[vertex];
  }
}
