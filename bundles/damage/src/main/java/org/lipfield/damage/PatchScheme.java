package org.lipfield.damage;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.damage.Potential;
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
final class PatchScheme implements DamageSolver {
  private static final int VERTICES_PER_TASK = 8192;

  private final SlopeConstraints constraints;
  private final SolverProviders providers;
  private final BooleanSupplier cancelled;
  private final Iterate iterate;
  private final Patches patches;

  /** False until a call has succeeded, and after one has failed. */
  private boolean continuing;

  PatchScheme(
      LipMesh mesh,
      SlopeConstraints constraints,
      SolverProviders providers,
      BooleanSupplier cancelled) {
    this.constraints = constraints;
    this.providers = providers;
    this.cancelled = cancelled;
    Incidence incidence = Incidence.of(constraints);
    iterate = new Iterate(constraints, incidence);
    patches = new Patches(mesh, constraints, incidence, iterate);
  }

  @Override
  public double[] update(Potential potential, double[] previous) {
    begin();
    solve(potential, previous, allVertices(), SLOPE_TOLERANCE);
    return iterate.damage().clone();
  }

  @Override
  public int[] revise(
      Potential potential, double[] previous, int[] changed, double tolerance, double[] damage) {
    boolean afresh = begin();
    requireOnePerVertex(damage.length, "damage");
    if (Double.isNaN(tolerance)) {
      throw new IllegalArgumentException("the tolerance is NaN");
    }
    int[] vertices = afresh ? allVertices() : changed;
    int[] moved = solve(potential, previous, vertices, Math.max(tolerance, SLOPE_TOLERANCE));
    int[] candidates = afresh ? vertices : moved;
    int count = 0;
    for (int vertex : candidates) {
      if (damage[vertex] != iterate.damage()[vertex]) {
        damage[vertex] = iterate.damage()[vertex];
        candidates[count++] = vertex;
      }
    }
    return Arrays.copyOf(candidates, count);
  }

  @Override
  public void reset() {
    continuing = false;
  }

  /** Starts a call, and tells whether it must do without what earlier ones found. */
  private boolean begin() {
    boolean afresh = !continuing;
    continuing = false;
    if (afresh) {
      patches.clear();
      iterate.clear();
    }
    return afresh;
  }

  /** Updates the iterate, and returns the vertices at which it may have moved. */
  private int[] solve(Potential potential, double[] previous, int[] changed, double tolerance) {
    requireOnePerVertex(potential.size(), "the potential");
    requireOnePerVertex(previous.length, "the previous damage");
    Request request = new Request(potential, previous, tolerance, cancelled);
    request.check();
    providers.renew();

    patches.trim();
    solveLocally(request, changed);
    for (int round = 0; ; round++) {
      int[] violated = iterate.violated(tolerance);
      if (violated.length > 0) {
        patches.keep(
            violated, providers.unsettled(constraints, iterate.shownDamage(), violated), round);
      }
      List<Patch> unsolved = patches.unsolved(tolerance);
      if (unsolved.isEmpty()) {
        continuing = true;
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

  private int[] allVertices() {
    return IntStream.range(0, constraints.vertexCount()).toArray();
  }

  private void requireOnePerVertex(int length, String what) {
    if (length != constraints.vertexCount()) {
      throw new IllegalArgumentException(
          what
              + " has "
              + length
              + " values, but the Lip-mesh has "
              + constraints.vertexCount()
              + " vertices, one for each element");
    }
  }
}
