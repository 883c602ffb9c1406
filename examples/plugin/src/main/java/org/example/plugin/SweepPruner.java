package org.example.plugin;

import java.util.stream.IntStream;
import org.lipfield.api.projection.BoundPruner;
import org.lipfield.api.projection.SlopeConstraints;
import org.osgi.service.component.annotations.Component;

/** Finds the bounds by sweeping over every edge until none of them moves a bound. */
@Component(property = {"lipfield.name=sweep", "service.ranking:Integer=200"})
public final class SweepPruner implements BoundPruner {
  private static final double NEGLIGIBLE = 1e-7;

  @Override
  public Workspace prepare(SlopeConstraints constraints) {
    return (field, violated) -> {
      double[] lower = field.clone();
      double[] upper = field.clone();
      boolean moved = true;
      while (moved) {
        moved = sweep(constraints, lower, upper);
      }
      return IntStream.range(0, field.length).filter(v -> upper[v] > lower[v]).toArray();
    };
  }

  private static boolean sweep(SlopeConstraints constraints, double[] lower, double[] upper) {
    boolean moved = false;
    for (int c = 0; c < constraints.count(); c++) {
      for (int from = 0; from <= constraints.rows(); from++) {
        for (int to = 0; to <= constraints.rows(); to++) {
          int i = constraints.vertex(c, from);
          int j = constraints.vertex(c, to);
          double rise = constraints.rise(c, from, to);
          if (Math.max(lower[j] - lower[i], upper[i] - upper[j]) > rise + NEGLIGIBLE) {
            lower[j] = Math.min(lower[j], lower[i] + rise);
            upper[j] = Math.max(upper[j], upper[i] - rise);
            moved = true;
          }
        }
      }
    }
    return moved;
  }
}
