package org.example.plugin;

import org.lipfield.api.projection.BoundPruner;
import org.lipfield.contract.PrunerContract;

final class SweepPrunerTest extends PrunerContract {
  @Override
  protected BoundPruner pruner() {
    return new SweepPruner();
  }

  @Override
  protected boolean isExact() {
    return true;
  }
}
