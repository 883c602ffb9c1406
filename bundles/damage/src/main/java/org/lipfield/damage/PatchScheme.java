package org.lipfield.damage;

import java.util.List;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.projection.SlopeConstraints;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.numerics.Parallel;

/**
 * The damage update, exact at the cost of the process zone.
 *
 * <p>The paper (section 4.2) freezes the vertices whose bounds meet. That is not exact, since the
 * bounds follow edges while the constraint is on triangles. Here the bounds only choose constraints
 * to keep. Every vertex of those is free, each connected patch is solved, and whatever constraint
 * is then violated is kept too. Each round solves a relaxation, so the first admissible answer is
 * the minimiser. Patches and their multipliers last from one call to the next.
 */
final class PatchScheme {
  private static final int VERTICES_PER_TASK = 8192;

  private final SlopeConstraints constraints;
  private final SolverProviders providers;
  private final Iterate iterate;
  private final Patches patches;

  PatchScheme(LipMesh mesh, SlopeConstraints constraints, SolverProviders providers) {
    this.constraints = constraints;
    this.providers = providers;
    Incidence incidence = Incidence.of(constraints);
    iterate = new Iterate(constraints, incidence);
    patches = new Patches(mesh, constraints, incidence, iterate);
  }

  /** Forgets what earlier calls found. */
  void clear() {
    patches.clear();
    iterate.clear();
  }

  /** Returns the last answer. */
  double[] damage() {
    return iterate.damage();
  }

  /** Updates the answer, and returns the vertices at which it may have moved. */
  int[] solve(Request request, int[] changed) {
    double tolerance = request.tolerance();
    patches.trim();
    solveLocally(request, changed);
    for (int round = 0; ; round++) {
      int[] violated = iterate.violated(tolerance);
      int[] unsettled =
          violated.length == 0
              ? new int[0]
              : providers.unsettled(constraints, iterate.shownDamage(), violated);
      patches.keep(violated, unsettled, round, request);
      List<Patch> unsolved = patches.unsolved(tolerance);
      if (unsolved.isEmpty()) {
        return iterate.drainMoved();
      }
      providers.solve(unsolved, request);
      for (Patch patch : unsolved) {
        patch.commit();
      }
    }
  }

  private void solveLocally(Request request, int[] changed) {
    double[] localDamage = iterate.localDamage();
    Parallel.forRanges(
        changed.length,
        VERTICES_PER_TASK,
        (from, to) -> {
          for (int k = from; k < to; k++) {
            localDamage[changed[k]] = LocalDamage.at(request, changed[k]);
          }
        });
    for (int vertex : changed) {
      if (!patches.invalidate(vertex)) {
        iterate.move(vertex, localDamage[vertex]);
      }
    }
  }
}
