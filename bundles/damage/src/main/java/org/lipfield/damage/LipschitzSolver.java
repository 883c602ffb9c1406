package org.lipfield.damage;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.damage.Potential;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.projection.SlopeConstraints;
import org.lipfield.lib.providers.Provider;
import org.lipfield.lib.providers.ProviderFault;

/**
 * Checks a host's calls, and hands each to the {@link TrackingScheme} if the projector of the
 * moment can track the whole Lip-mesh, or else to the {@link PatchScheme}.
 */
final class LipschitzSolver implements DamageSolver {
  private final LipMesh mesh;
  private final SlopeConstraints constraints;
  private final SolverProviders providers;
  private final BooleanSupplier cancelled;
  private @Nullable PatchScheme patches;
  private @Nullable TrackingScheme tracking;

  /** False until a call has succeeded, and after one has failed. */
  private boolean continuing;

  /** A scheme's own array of damage, and the vertices at which it may have moved. */
  private record Answer(double[] damage, int[] moved) {}

  LipschitzSolver(
      LipMesh mesh,
      SlopeConstraints constraints,
      SolverProviders providers,
      BooleanSupplier cancelled) {
    this.mesh = mesh;
    this.constraints = constraints;
    this.providers = providers;
    this.cancelled = cancelled;
  }

  @Override
  public double[] update(Potential potential, double[] previous) {
    boolean afresh = begin();
    return solve(request(potential, previous, SLOPE_TOLERANCE), allVertices(), afresh)
        .damage()
        .clone();
  }

  @Override
  public int[] revise(
      Potential potential, double[] previous, int[] changed, double tolerance, double[] damage) {
    boolean afresh = begin();
    requireOnePerVertex(damage.length, "damage");
    if (Double.isNaN(tolerance)) {
      throw new IllegalArgumentException("the tolerance is NaN");
    }
    Answer answer =
        solve(request(potential, previous, Math.max(tolerance, SLOPE_TOLERANCE)), changed, afresh);
    int[] moved = answer.moved();
    int count = 0;
    for (int vertex : moved) {
      if (damage[vertex] != answer.damage()[vertex]) {
        damage[vertex] = answer.damage()[vertex];
        moved[count++] = vertex;
      }
    }
    return Arrays.copyOf(moved, count);
  }

  @Override
  public void reset() {
    continuing = false;
  }

  /** Starts a call, and tells whether it must do without what earlier ones found. */
  private boolean begin() {
    boolean afresh = !continuing;
    continuing = false;
    return afresh;
  }

  private Request request(Potential potential, double[] previous, double tolerance) {
    requireOnePerVertex(potential.size(), "the potential");
    requireOnePerVertex(previous.length, "the previous damage");
    return new Request(potential, previous, tolerance, cancelled);
  }

  private Answer solve(Request request, int[] changed, boolean afresh) {
    request.check();
    providers.renew();
    for (boolean restart = afresh; ; restart = true) {
      Provider<ConvexProjector> projector = providers.projector();
      try {
        Answer answer = attempt(request, changed, restart, projector);
        if (tracking == null || projector.isPresent()) {
          continuing = true;
          return answer;
        }
      } catch (ProviderFault fault) {
        request
            .check(); // A cancellation, or a fault of the host's potential, is not the projector's.
        if (projector.isPresent()) {
          providers.charge(projector, fault);
        }
      }
    }
  }

  private Answer attempt(
      Request request, int[] changed, boolean afresh, Provider<ConvexProjector> projector) {
    boolean restart = afresh || (tracking != null && tracking.projector() != projector);
    if (restart || tracking == null) {
      tracking = null; // Its arrays may go before the new ones come.
      tracking = TrackingScheme.offeredBy(projector, mesh, constraints).orElse(null);
      restart |= tracking != null;
    }
    int[] vertices = restart ? allVertices() : changed;
    if (tracking != null) {
      patches = null;
      int[] moved = tracking.solve(request, vertices);
      return new Answer(tracking.damage(), restart ? vertices : moved);
    }
    if (patches == null) {
      patches = new PatchScheme(mesh, constraints, providers);
    } else if (restart) {
      patches.clear();
    }
    int[] moved = patches.solve(request, vertices);
    return new Answer(patches.damage(), restart ? vertices : moved);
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
