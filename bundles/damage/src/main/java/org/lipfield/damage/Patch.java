package org.lipfield.damage;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.Services;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.projection.Problem;
import org.lipfield.api.projection.SlopeConstraints;
import org.lipfield.lib.providers.CheckedCholesky;
import org.lipfield.lib.providers.Provider;
import org.lipfield.lib.providers.ProviderFault;

/**
 * A connected set of kept constraints, with a projector's workspace. It solves on arrays of its
 * own, so that a wrong answer spoils nothing.
 */
final class Patch {
  private static final int SOLVES_BETWEEN_TRIMS = 3;

  private final LipMesh mesh;
  private final int[] constraints;
  private final int[] vertices;
  private final SlopeConstraints local;
  private final Iterate iterate;
  private final double[] field;
  private final double[] multipliers;
  private @Nullable Prepared prepared;
  private @Nullable ProviderFault fault;
  private double solvedWithin = Double.POSITIVE_INFINITY;
  private int solvesSinceTrim;

  private record Prepared(
      Provider<ConvexProjector> projector,
      Provider<LinearSolver> linear,
      ConvexProjector.Workspace workspace) {}

  Patch(LipMesh mesh, SlopeConstraints all, int[] constraints, int[] vertices, Iterate iterate) {
    this.mesh = mesh;
    this.constraints = constraints;
    this.vertices = vertices;
    this.iterate = iterate;
    local = all.subset(constraints, vertices);
    field = new double[vertices.length];
    multipliers = new double[constraints.length * all.rows()];
  }

  int[] constraints() {
    return constraints;
  }

  int[] vertices() {
    return vertices;
  }

  boolean has(int vertex) {
    return Arrays.binarySearch(vertices, vertex) >= 0;
  }

  void invalidate() {
    solvedWithin = Double.POSITIVE_INFINITY;
  }

  boolean isSolved(double tolerance) {
    return solvedWithin <= tolerance;
  }

  /** Returns true once every few solves. */
  boolean isDueForTrimming() {
    boolean due = solvesSinceTrim >= SOLVES_BETWEEN_TRIMS;
    if (due) {
      solvesSinceTrim = 0;
    }
    return due;
  }

  /** Returns why the last solve failed, if it did. */
  @Nullable ProviderFault fault() {
    return fault;
  }

  /** Solves from the iterate, without changing it. */
  void solve(Request request, Provider<ConvexProjector> projector, Provider<LinearSolver> linear) {
    fault = null;
    try {
      PatchProblem problem =
          ProviderFault.guard(Services.PROJECTOR, () -> minimise(request, projector, linear));
      check(problem, request.tolerance());
      solvedWithin = request.tolerance();
    } catch (ProviderFault e) {
      // If the call was cancelled, the request says so before this fault is read.
      fault = e;
    }
  }

  /** Puts the last answer into the iterate. */
  void commit() {
    for (int k = 0; k < vertices.length; k++) {
      iterate.advance(vertices[k], field[k]);
    }
    for (int k = 0; k < multipliers.length; k++) {
      iterate.multipliers()[global(k)] = multipliers[k];
    }
    solvesSinceTrim++;
  }

  private PatchProblem minimise(
      Request request, Provider<ConvexProjector> projector, Provider<LinearSolver> linear) {
    if (prepared == null || prepared.projector() != projector || prepared.linear() != linear) {
      LinearSolver checked = pattern -> new CheckedCholesky(linear.service(), pattern);
      prepared = new Prepared(projector, linear, projector.service().prepare(local, checked));
    }
    PatchProblem problem = new PatchProblem(mesh, vertices, request);
    for (int k = 0; k < vertices.length; k++) {
      field[k] = Math.max(iterate.damage()[vertices[k]], problem.lower(k));
    }
    for (int k = 0; k < multipliers.length; k++) {
      multipliers[k] = iterate.multipliers()[global(k)] * problem.scale();
    }
    ConvexProjector.Status status = prepared.workspace().minimise(problem, field, multipliers);
    if (status != ConvexProjector.Status.SOLVED) {
      throw ProjectorFaults.gaveUp(vertices.length, status);
    }
    for (int k = 0; k < multipliers.length; k++) {
      multipliers[k] /= problem.scale();
    }
    return problem;
  }

  private void check(Problem problem, double tolerance) {
    for (int k = 0; k < field.length; k++) {
      if (!(field[k] >= problem.lower(k) && field[k] <= problem.upper(k))) {
        throw ProjectorFaults.outsideBox(field[k], vertices[k]);
      }
    }
    for (int c = 0; c < constraints.length; c++) {
      double slope = local.slope(c, field);
      if (slope > 1 + tolerance) {
        throw ProjectorFaults.tooSteep(slope, vertices[local.vertex(c, 0)]);
      }
    }
    for (double multiplier : multipliers) {
      if (!Double.isFinite(multiplier)) {
        throw ProviderFault.broken(Services.PROJECTOR, "returned the multiplier " + multiplier);
      }
    }
  }

  private int global(int multiplier) {
    int rows = local.rows();
    return rows * constraints[multiplier / rows] + multiplier % rows;
  }
}
