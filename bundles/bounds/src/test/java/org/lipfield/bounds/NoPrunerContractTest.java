package org.lipfield.bounds;

import org.lipfield.api.projection.BoundPruner;
import org.lipfield.contract.PrunerContract;

final class NoPrunerContractTest extends PrunerContract {
  @Override
  protected BoundPruner pruner() {
    return new NoPruner();
  }
}
