package org.lipfield.simulation.setup;

import java.util.List;
import java.util.Optional;
import org.lipfield.api.Services;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.api.mesh.MeshReader;
import org.lipfield.api.projection.BoundPruner;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.simulation.StepListener;
import org.lipfield.internal.provider.Provider;
import org.lipfield.internal.provider.Roster;

/** The services that are registered now. They may come and go at any time. */
public record Providers(
    Roster<MeshReader> readers,
    Roster<LipMeshBuilder> builders,
    Roster<DamageLaw> laws,
    Roster<ConvexProjector> projectors,
    Roster<BoundPruner> pruners,
    Roster<LinearSolver> linearSolvers,
    Roster<DamageUpdate> updates,
    Roster<StepListener> listeners) {
  /** Starts with no service. */
  public Providers() {
    this(
        new Roster<>("mesh reader"),
        new Roster<>("Lip-mesh"),
        new Roster<>(Services.LAW),
        new Roster<>(Services.PROJECTOR),
        new Roster<>(Services.PRUNER),
        new Roster<>(Services.LINEAR),
        new Roster<>("damage update"),
        new Roster<>("listener"));
  }

  /**
   * Returns the best-ranked service of a roster.
   *
   * @throws SolveException if it has none
   */
  public static <T> T best(Roster<T> roster) {
    return roster.choice(Optional.empty(), swap -> {}).select().service();
  }

  /** Returns the services of a roster, best first. */
  public static <T> List<T> all(Roster<T> roster) {
    return roster.ranked().stream().map(Provider::service).toList();
  }
}
