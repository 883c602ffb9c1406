package org.lipfield.lib.providers;

import java.util.List;
import java.util.Optional;
import org.lipfield.api.Services;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.api.mesh.MeshReader;
import org.lipfield.api.model.ConstitutiveModel;
import org.lipfield.api.projection.BoundPruner;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.simulation.StepListener;

/** The services that are registered now. They may come and go at any time. */
public record InstalledProviders(
    ProviderRegistry<MeshReader> readers,
    ProviderRegistry<LipMeshBuilder> builders,
    ProviderRegistry<DamageLaw> laws,
    ProviderRegistry<ConstitutiveModel> models,
    ProviderRegistry<ConvexProjector> projectors,
    ProviderRegistry<BoundPruner> pruners,
    ProviderRegistry<LinearSolver> linearSolvers,
    ProviderRegistry<DamageUpdate> updates,
    ProviderRegistry<StepListener> listeners) {
  /** Starts with no service. */
  public InstalledProviders() {
    this(
        new ProviderRegistry<>("mesh reader"),
        new ProviderRegistry<>("Lip-mesh"),
        new ProviderRegistry<>(Services.LAW),
        new ProviderRegistry<>(Services.MODEL),
        new ProviderRegistry<>(Services.PROJECTOR),
        new ProviderRegistry<>(Services.PRUNER),
        new ProviderRegistry<>(Services.LINEAR),
        new ProviderRegistry<>("damage update"),
        new ProviderRegistry<>("listener"));
  }

  /**
   * Returns the best-ranked service of a registry.
   *
   * @throws SolveException if it has none
   */
  public static <T> T best(ProviderRegistry<T> registry) {
    return registry.selector(Optional.empty(), swap -> {}).select().service();
  }

  /** Returns the services of a registry, best first. */
  public static <T> List<T> all(ProviderRegistry<T> registry) {
    return registry.ranked().stream().map(Provider::service).toList();
  }
}
