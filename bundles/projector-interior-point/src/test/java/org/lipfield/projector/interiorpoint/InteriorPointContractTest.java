package org.lipfield.projector.interiorpoint;

import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.contract.ProjectorContract;

final class InteriorPointContractTest extends ProjectorContract {
  @Override
  protected ConvexProjector projector() {
    return new InteriorPointProjector();
  }
}
