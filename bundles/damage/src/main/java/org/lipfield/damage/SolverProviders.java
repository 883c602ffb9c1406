package org.lipfield.damage;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.Services;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.projection.BoundPruner;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.projection.SlopeConstraints;
import org.lipfield.lib.numerics.Parallel;
import org.lipfield.lib.providers.Provider;
import org.lipfield.lib.providers.ProviderFault;
import org.lipfield.lib.providers.ProviderSelector;

/** One solver's providers. Work whose provider fails or leaves is done again by the next best. */
final class SolverProviders {
  private final ProviderSelector<ConvexProjector> projectors;
  private final ProviderSelector<BoundPruner> pruners;
  private final ProviderSelector<LinearSolver> linearSolvers;
  private @Nullable Prepared prepared;

  private record Prepared(Provider<BoundPruner> pruner, BoundPruner.Workspace workspace) {}

  SolverProviders(
      ProviderSelector<ConvexProjector> projectors,
      ProviderSelector<BoundPruner> pruners,
      ProviderSelector<LinearSolver> linearSolvers) {
    this.projectors = projectors;
    this.pruners = pruners;
    this.linearSolvers = linearSolvers;
  }

  /** Starts an update: swaps take effect, and providers that merely gave up are tried again. */
  void renew() {
    projectors.forgive();
    projectors.select();
    linearSolvers.select();
    Provider<BoundPruner> pruner = pruners.select();
    if (prepared != null && prepared.pruner() != pruner) {
      prepared = null;
    }
  }

  /** Returns the projector to use now. */
  Provider<ConvexProjector> projector() {
    return projectors.select();
  }

  /** Takes a projector out of the choice, for good or for this update. */
  void charge(Provider<ConvexProjector> projector, ProviderFault fault) {
    fault.charge(projectors, projector);
  }

  /** Returns the vertices that the bounds of a field leave unsettled. */
  int[] unsettled(SlopeConstraints constraints, double[] field, int[] violated) {
    while (true) {
      Provider<BoundPruner> pruner = pruners.select();
      try {
        int[] vertices =
            ProviderFault.guard(
                Services.PRUNER,
                () ->
                    checked(
                        workspace(pruner, constraints).unsettled(field, violated.clone()),
                        field.length));
        if (pruner.isPresent()) {
          return vertices;
        }
      } catch (ProviderFault fault) {
        fault.charge(pruners, pruner);
      }
    }
  }

  /** Solves patches, each on a thread of its own if there is one. */
  void solve(List<Patch> patches, Request request) {
    List<Patch> unsolved = patches;
    while (!unsolved.isEmpty()) {
      Provider<ConvexProjector> projector = projectors.select();
      Provider<LinearSolver> linear = linearSolvers.select();
      List<Patch> batch = unsolved;
      Parallel.forRanges(
          batch.size(),
          1,
          (from, to) -> {
            for (Patch patch : batch.subList(from, to)) {
              patch.solve(request, projector, linear);
            }
          });
      request.check();
      if (projector.isPresent() && linear.isPresent()) {
        unsolved = new ArrayList<>();
        for (Patch patch : batch) {
          ProviderFault fault = patch.fault();
          if (fault == null) {
            continue;
          } else if (fault.role().equals(Services.LINEAR)) {
            fault.charge(linearSolvers, linear);
          } else {
            fault.charge(projectors, projector);
          }
          unsolved.add(patch);
        }
      }
    }
  }

  private BoundPruner.Workspace workspace(
      Provider<BoundPruner> pruner, SlopeConstraints constraints) {
    if (prepared == null || prepared.pruner() != pruner) {
      prepared = new Prepared(pruner, pruner.service().prepare(constraints));
    }
    return prepared.workspace();
  }

  private static int[] checked(int[] vertices, int vertexCount) {
    for (int vertex : vertices) {
      if (vertex < 0 || vertex >= vertexCount) {
        throw ProviderFault.broken(
            Services.PRUNER, "named vertex " + vertex + ", which does not exist");
      }
    }
    return vertices;
  }
}
