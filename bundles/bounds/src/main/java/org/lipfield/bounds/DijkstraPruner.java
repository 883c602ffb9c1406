package org.lipfield.bounds;

import org.lipfield.api.Services;
import org.lipfield.api.projection.BoundPruner;
import org.lipfield.api.projection.SlopeConstraints;
import org.osgi.service.component.annotations.Component;

/**
 * The bounds of Chevaugeon and Moës (arXiv 2111.04771, section 4.2 and appendix C), by Dijkstra's
 * march along the edges of the Lip-mesh.
 *
 * <p>The paper starts its march at every vertex. A bound can leave the field only across an edge
 * that is too steep, and such an edge lies in a violated constraint, so ours starts at those alone
 * and costs what the unsettled zone costs.
 */
@Component(property = {Services.NAME + "=dijkstra", "service.ranking:Integer=100"})
public final class DijkstraPruner implements BoundPruner {
  @Override
  public Workspace prepare(SlopeConstraints constraints) {
    return new March(constraints);
  }
}
