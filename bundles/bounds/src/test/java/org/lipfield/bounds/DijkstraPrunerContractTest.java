package org.lipfield.bounds;

import org.lipfield.api.projection.BoundPruner;
import org.lipfield.contract.PrunerContract;

final class DijkstraPrunerContractTest extends PrunerContract {
  @Override
  protected BoundPruner pruner() {
    return new DijkstraPruner();
  }

  @Override
  protected boolean isExact() {
    return true;
  }
}
