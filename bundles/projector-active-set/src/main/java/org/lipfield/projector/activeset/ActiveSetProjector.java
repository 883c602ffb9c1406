package org.lipfield.projector.activeset;

import java.util.Optional;
import java.util.stream.IntStream;
import org.lipfield.api.Services;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.projection.Problem;
import org.lipfield.api.projection.SlopeConstraints;
import org.osgi.service.component.annotations.Component;

/**
 * A dual active-set method for constraints |xᵢ − xⱼ| ≤ rise. Those that bind form a forest, each
 * tree of which moves as one piece, so it needs no matrix. The forest of one call starts the next.
 *
 * <p>It declines gradients on triangles and tetrahedra. It ranks just below {@code warm-start},
 * which keeps those and their edges, and which stands back on links.
 */
@Component(property = {Services.NAME + "=active-set", "service.ranking:Integer=99"})
public final class ActiveSetProjector implements ConvexProjector {
  @Override
  public Suitability suitability(SlopeConstraints constraints) {
    return constraints.rows() == 1 ? Suitability.SUITED : Suitability.DECLINED;
  }

  @Override
  public Optional<Tracker> track(SlopeConstraints constraints) {
    return Optional.of(new ProximalNewton(constraints));
  }

  @Override
  public Workspace prepare(SlopeConstraints constraints, LinearSolver linear) {
    return new Workspace() {
      private Tracker tracker = new ProximalNewton(constraints);
      private boolean sound = true;

      @Override
      public Status minimise(Problem problem, double[] field, double[] multipliers) {
        if (!sound) {
          tracker = new ProximalNewton(constraints);
        }
        sound = false; // It stays so if the problem throws.
        int[] all = IntStream.range(0, field.length).toArray();
        Status status = tracker.revise(problem, all, field, vertex -> {});
        sound = status == Status.SOLVED;
        return status;
      }
    };
  }
}
