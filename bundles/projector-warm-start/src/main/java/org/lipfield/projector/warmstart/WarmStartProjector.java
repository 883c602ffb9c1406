package org.lipfield.projector.warmstart;

import org.lipfield.api.Services;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.projection.SlopeConstraints;
import org.osgi.service.component.annotations.Component;

/**
 * The method of multipliers and a central path, both started from the last field and multipliers.
 * Successive problems of a staggered scheme differ little, so a few factorisations solve each.
 */
@Component(property = {Services.NAME + "=warm-start", "service.ranking:Integer=100"})
public final class WarmStartProjector implements ConvexProjector {
  /** The many links of each vertex fill the matrix that it factors. */
  @Override
  public Suitability suitability(SlopeConstraints constraints) {
    return constraints.onLinks() ? Suitability.SLOW : Suitability.SUITED;
  }

  @Override
  public Workspace prepare(SlopeConstraints constraints, LinearSolver linear) {
    return new MultiplierMethod(constraints, linear);
  }
}
