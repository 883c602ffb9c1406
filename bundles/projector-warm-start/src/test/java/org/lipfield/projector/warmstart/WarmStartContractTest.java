package org.lipfield.projector.warmstart;

import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.contract.ProjectorContract;

final class WarmStartContractTest extends ProjectorContract {
  @Override
  protected ConvexProjector projector() {
    return new WarmStartProjector();
  }
}
