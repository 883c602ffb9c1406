package org.lipfield.damage;

import java.util.Arrays;
import org.lipfield.api.damage.Potential;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.projection.Problem;

/**
 * A request as a projector sees it: on a patch's own numbering, and scaled so that neither the unit
 * of length nor that of energy shows.
 */
final class PatchProblem implements Problem, Potential {
  private final int[] vertices;
  private final Request request;
  private final double[] weights;
  private final double scale;

  PatchProblem(LipMesh mesh, int[] vertices, Request request) {
    this.vertices = vertices;
    this.request = request;
    scale = 1 / typicalTerm(mesh);
    weights = new double[vertices.length];
    for (int k = 0; k < weights.length; k++) {
      weights[k] = scale * mesh.measure(vertices[k]);
    }
  }

  /**
   * Returns the median, since the terms of breaking elements are far larger than the others. It
   * does not depend on the numbering, so mirrored patches get mirrored answers even when solved
   * roughly.
   */
  private double typicalTerm(LipMesh mesh) {
    double[] sizes = new double[vertices.length];
    for (int k = 0; k < sizes.length; k++) {
      sizes[k] = mesh.measure(vertices[k]) * size(vertices[k]);
    }
    Arrays.sort(sizes);
    for (int k = (sizes.length - 1) / 2; k < sizes.length; k++) {
      if (sizes[k] > 0) {
        return sizes[k];
      }
    }
    return mesh.measure(vertices[0]);
  }

  /**
   * Too great a size would let large forces pass for balanced. A softening law is far more curved
   * at d = 0 than on average, and the cohesive law far less, so the lesser of the two counts.
   */
  private double size(int vertex) {
    double slope = request.slope(vertex, 0);
    double meanCurvature = Math.max(0, request.slope(vertex, 1) - slope);
    return Math.abs(slope) + Math.min(request.curvature(vertex, 0), meanCurvature);
  }

  /** Returns the factor from the host's energy to this objective. */
  double scale() {
    return scale;
  }

  @Override
  public Potential objective() {
    return this;
  }

  @Override
  public double lower(int vertex) {
    return request.previous(vertices[vertex]);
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
    return vertices.length;
  }

  @Override
  public double value(int vertex, double damage) {
    return weights[vertex] * request.value(vertices[vertex], ProjectorFaults.inDomain(damage));
  }

  @Override
  public double slope(int vertex, double damage) {
    return weights[vertex] * request.slope(vertices[vertex], ProjectorFaults.inDomain(damage));
  }

  @Override
  public double curvature(int vertex, double damage) {
    return weights[vertex] * request.curvature(vertices[vertex], ProjectorFaults.inDomain(damage));
  }
}
