package org.lipfield.projector.activeset;

import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.contract.ProjectorContract;

final class ActiveSetContractTest extends ProjectorContract {
  @Override
  protected ConvexProjector projector() {
    return new ActiveSetProjector();
  }
}
