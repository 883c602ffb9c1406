package org.lipfield.projector.interiorpoint;

import org.lipfield.api.Services;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.projection.SlopeConstraints;
import org.osgi.service.component.annotations.Component;

/**
 * Mehrotra's predictor-corrector with Nesterov-Todd scaling. Each slope constraint is the cone (1,
 * A<sub>c</sub> x), and each iteration factors one sparse matrix with the pattern of the Lip-mesh.
 *
 * <p>It ignores its guess, so it takes about as long on any problem: some twenty iterations.
 */
@Component(property = {Services.NAME + "=interior-point", "service.ranking:Integer=50"})
public final class InteriorPointProjector implements ConvexProjector {
  /** The many links of each vertex fill the matrix that it factors. */
  @Override
  public Suitability suitability(SlopeConstraints constraints) {
    return constraints.onLinks() ? Suitability.SLOW : Suitability.SUITED;
  }

  @Override
  public Workspace prepare(SlopeConstraints constraints, LinearSolver linear) {
    return new PredictorCorrector(constraints, linear);
  }
}
