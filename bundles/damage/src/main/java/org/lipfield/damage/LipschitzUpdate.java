package org.lipfield.damage;

import java.util.Map;
import org.lipfield.api.Services;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.projection.BoundPruner;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.projection.SlopeConstraints;
import org.lipfield.lib.providers.Fitness;
import org.lipfield.lib.providers.LinearSolvers;
import org.lipfield.lib.providers.ProviderFault;
import org.lipfield.lib.providers.ProviderRegistry;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The {@link DamageUpdate} service. It knows the providers; each solver has its own state. */
@Component(
    configurationPid = Services.SELECTION,
    property = {Services.NAME + "=patches", UpdateReadiness.TARGET})
public final class LipschitzUpdate implements DamageUpdate {
  private final ProviderRegistry<ConvexProjector> projectors =
      new ProviderRegistry<>(Services.PROJECTOR);
  private final ProviderRegistry<BoundPruner> pruners = new ProviderRegistry<>(Services.PRUNER);
  private final ProviderRegistry<LinearSolver> linearSolvers =
      new ProviderRegistry<>(Services.LINEAR);

  @Override
  public DamageSolver open(LipMesh mesh, DamageOptions options) {
    SlopeConstraints constraints = SlopeConstraints.of(mesh, options);
    SolverProviders providers =
        new SolverProviders(
            projectors.selector(
                options.provider(Services.PROJECTOR),
                options.swapListener(),
                projector -> fitness(projector, constraints)),
            pruners.selector(options.provider(Services.PRUNER), options.swapListener()),
            LinearSolvers.forPatches(
                linearSolvers, options.provider(Services.LINEAR), options.swapListener()));
    return new LipschitzSolver(mesh, constraints, providers, options.cancellation());
  }

  private static Fitness fitness(ConvexProjector projector, SlopeConstraints constraints) {
    try {
      return ProviderFault.guard(
          Services.PROJECTOR,
          () ->
              switch (projector.suitability(constraints)) {
                case DECLINED -> Fitness.UNFIT;
                case SLOW -> Fitness.POOR;
                case SUITED -> Fitness.ORDINARY;
              });
    } catch (ProviderFault fault) {
      return Fitness.ORDINARY; // It is left to fail at its real work, where it is named.
    }
  }

  @Override
  public double[] project(LipMesh mesh, double[] field, DamageOptions options) {
    return new Projection(mesh, field).solve(this, options);
  }

  /** Takes the names that Config Admin gives. */
  @Activate
  @Modified
  public void configure(Map<String, Object> configuration) {
    projectors.configure(configuration);
    pruners.configure(configuration);
    linearSolvers.configure(configuration, Services.PATCH_LINEAR);
  }

  /** A projector has arrived. */
  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addProjector(ConvexProjector projector, Map<String, Object> properties) {
    projectors.add(projector, properties);
  }

  /** A projector is leaving. */
  public void removeProjector(ConvexProjector projector, Map<String, Object> properties) {
    projectors.remove(projector, properties);
  }

  /** A pruner has arrived. */
  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addPruner(BoundPruner pruner, Map<String, Object> properties) {
    pruners.add(pruner, properties);
  }

  /** A pruner is leaving. */
  public void removePruner(BoundPruner pruner, Map<String, Object> properties) {
    pruners.remove(pruner, properties);
  }

  /** A linear solver has arrived. */
  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addLinearSolver(LinearSolver solver, Map<String, Object> properties) {
    linearSolvers.add(solver, properties);
  }

  /** A linear solver is leaving. */
  public void removeLinearSolver(LinearSolver solver, Map<String, Object> properties) {
    linearSolvers.remove(solver, properties);
  }
}
