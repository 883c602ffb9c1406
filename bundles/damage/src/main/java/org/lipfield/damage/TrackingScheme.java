package org.lipfield.damage;

import java.util.Optional;
import org.lipfield.api.Services;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.damage.Potential;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.projection.LinkGraph;
import org.lipfield.api.projection.Problem;
import org.lipfield.api.projection.SlopeConstraints;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.numerics.Parallel;
import org.lipfield.lib.providers.Provider;
import org.lipfield.lib.providers.ProviderFault;

/**
 * The damage update on links, by a projector that follows the whole Lip-mesh itself.
 *
 * <p>The projector works on an array of its own. Only what it says it has moved is copied, and the
 * links there are checked, so the answer is admissible whatever it does, at the cost of what moved.
 */
final class TrackingScheme {
  private static final int VERTICES_PER_TASK = 512;
  private static final double EXACT = 1 + DamageSolver.SLOPE_TOLERANCE;

  private final LipMesh mesh;
  private final LinkGraph links;
  private final Provider<ConvexProjector> projector;
  private final ConvexProjector.Tracker tracker;
  private final double[] field;
  private final double[] damage;
  private final IndexSet moved;

  /** The vertices with a link that only a rough tolerance excuses. */
  private final IndexSet suspects;

  private TrackingScheme(
      LipMesh mesh,
      LinkGraph links,
      Provider<ConvexProjector> projector,
      ConvexProjector.Tracker tracker) {
    this.mesh = mesh;
    this.links = links;
    this.projector = projector;
    this.tracker = tracker;
    field = new double[mesh.vertexCount()];
    damage = new double[field.length];
    moved = new IndexSet(field.length);
    suspects = new IndexSet(field.length);
  }

  /** Returns a scheme that starts from no damage, if a projector can track these constraints. */
  static Optional<TrackingScheme> offeredBy(
      Provider<ConvexProjector> projector, LipMesh mesh, SlopeConstraints constraints) {
    if (constraints.rows() != 1) {
      return Optional.empty();
    }
    return ProviderFault.guard(
        Services.PROJECTOR,
        () ->
            projector
                .service()
                .track(constraints)
                .map(tracker -> new TrackingScheme(mesh, constraints.graph(), projector, tracker)));
  }

  Provider<ConvexProjector> projector() {
    return projector;
  }

  /** Returns the last answer. */
  double[] damage() {
    return damage;
  }

  /**
   * Updates the answer, and returns the vertices at which it may have moved.
   *
   * @throws ProviderFault if the projector fails, after which this scheme is of no use
   */
  int[] solve(Request request, int[] changed) {
    for (int vertex : changed) {
      request.checkedPrevious(vertex);
    }
    Problem problem = new WholeProblem(mesh, request);
    ConvexProjector.Status status =
        ProviderFault.guard(
            Services.PROJECTOR, () -> tracker.revise(problem, changed.clone(), field, moved::add));
    request.check();
    if (status != ConvexProjector.Status.SOLVED) {
      throw ProjectorFaults.gaveUp(field.length, status);
    }
    int[] vertices = moved.drain();
    for (int vertex : vertices) {
      damage[vertex] = field[vertex];
    }
    checkBox(vertices, request);
    checkBox(changed, request);
    checkLinks(suspects.drain(), request.tolerance());
    checkLinks(vertices, request.tolerance());
    return vertices;
  }

  private void checkBox(int[] vertices, Request request) {
    for (int vertex : vertices) {
      if (!(damage[vertex] >= request.previous(vertex) && damage[vertex] <= 1)) {
        throw ProjectorFaults.outsideBox(damage[vertex], vertex);
      }
    }
  }

  private void checkLinks(int[] vertices, double tolerance) {
    for (int vertex : Parallel.filter(vertices, VERTICES_PER_TASK, v -> steepest(v) > EXACT)) {
      double slope = steepest(vertex);
      if (slope > 1 + tolerance) {
        throw ProjectorFaults.tooSteep(slope, vertex);
      }
      suspects.add(vertex);
    }
  }

  /** Returns the greatest slope along a vertex's links, or about 1 if none is too steep. */
  private double steepest(int vertex) {
    double value = damage[vertex];
    double steepest = 1;
    for (int k = links.start(vertex), end = links.end(vertex); k < end; k++) {
      double step = Math.abs(value - damage[links.neighbour(k)]);
      if (step > EXACT * links.leastRise(k)) {
        steepest = Math.max(steepest, step / links.rise(k));
      }
    }
    return steepest;
  }

  /** A request as a tracker sees it. */
  private record WholeProblem(LipMesh mesh, Request request) implements Problem, Potential {
    @Override
    public Potential objective() {
      return this;
    }

    @Override
    public double lower(int vertex) {
      return request.previous(vertex);
    }

    @Override
    public double upper(int vertex) {
      return 1;
    }

    @Override
    public double tolerance() {
      return 0.9 * request.tolerance(); // The rest is left for round-off.
    }

    @Override
    public void checkCancelled() {
      request.check();
    }

    @Override
    public int size() {
      return mesh.vertexCount();
    }

    @Override
    public double value(int vertex, double damage) {
      return mesh.measure(vertex) * request.value(vertex, ProjectorFaults.inDomain(damage));
    }

    @Override
    public double slope(int vertex, double damage) {
      return mesh.measure(vertex) * request.slope(vertex, ProjectorFaults.inDomain(damage));
    }

    @Override
    public double curvature(int vertex, double damage) {
      return mesh.measure(vertex) * request.curvature(vertex, ProjectorFaults.inDomain(damage));
    }
  }
}
