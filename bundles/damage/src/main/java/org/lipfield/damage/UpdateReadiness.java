package org.lipfield.damage;

import java.util.List;
import org.lipfield.api.Services;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.projection.BoundPruner;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.projection.SlopeConstraints;
import org.lipfield.lib.providers.LinearSolvers;
import org.lipfield.lib.providers.ProviderFault;
import org.lipfield.lib.providers.Readiness;
import org.lipfield.lib.providers.Readiness.Need;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Holds {@link LipschitzUpdate} back until it has providers that can solve on any Lip-mesh. */
@Component
public final class UpdateReadiness {
  private static final String ID = "org.lipfield.damage.ready";
  static final String TARGET = Readiness.TARGET + ID + ")";

  private final Readiness readiness;

  /** Starts to wait. */
  @Activate
  public UpdateReadiness(BundleContext context) {
    readiness =
        Readiness.open(
            context,
            ID,
            List.of(
                new Need<>(BoundPruner.class, pruner -> true),
                new Need<>(LinearSolver.class, solver -> !LinearSolvers.isIterative(solver)),
                new Need<>(ConvexProjector.class, UpdateReadiness::takesTriangles)),
            List.of(BoundPruner.class, LinearSolver.class, ConvexProjector.class));
  }

  @Deactivate
  void deactivate() {
    readiness.close();
  }

  private static boolean takesTriangles(ConvexProjector projector) {
    double[] corners = {0, 0, 1, 0, 0, 1};
    LipMesh triangle =
        LipMesh.of(2, corners, new double[] {1, 1, 1}, new int[] {0, 3}, new int[] {0, 1, 2});
    SlopeConstraints constraints = SlopeConstraints.of(triangle, DamageOptions.ofLength(1));
    try {
      return ProviderFault.guard(Services.PROJECTOR, () -> projector.suitability(constraints))
          != ConvexProjector.Suitability.DECLINED;
    } catch (ProviderFault fault) {
      return false;
    }
  }
}
