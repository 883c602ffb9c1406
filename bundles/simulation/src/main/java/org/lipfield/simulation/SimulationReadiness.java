package org.lipfield.simulation;

import java.util.List;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.api.mesh.MeshReader;
import org.lipfield.api.model.ConstitutiveModel;
import org.lipfield.api.projection.BoundPruner;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.simulation.StepListener;
import org.lipfield.lib.providers.Readiness;
import org.lipfield.lib.providers.Readiness.Need;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/**
 * Holds {@link CaseSimulation} back until it can read a case and write all its results. The damage
 * update, which it cannot start without, vouches for the solvers.
 */
@Component
public final class SimulationReadiness {
  private static final String ID = "org.lipfield.simulation.ready";
  static final String TARGET = Readiness.TARGET + ID + ")";

  private final Readiness readiness;

  /** Starts to wait. */
  @Activate
  public SimulationReadiness(BundleContext context) {
    readiness =
        Readiness.open(
            context,
            ID,
            List.of(
                new Need<>(MeshReader.class, reader -> true),
                new Need<>(LipMeshBuilder.class, builder -> true),
                new Need<>(DamageLaw.class, law -> true),
                new Need<>(ConstitutiveModel.class, model -> true)),
            List.of(
                MeshReader.class,
                LipMeshBuilder.class,
                DamageLaw.class,
                ConstitutiveModel.class,
                StepListener.class,
                BoundPruner.class,
                LinearSolver.class,
                ConvexProjector.class));
  }

  @Deactivate
  void deactivate() {
    readiness.close();
  }
}
