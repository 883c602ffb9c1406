package org.example.plugin;

import org.lipfield.api.model.ConstitutiveModel;
import org.lipfield.contract.ModelContract;

final class MemoryModelTest extends ModelContract {
  @Override
  protected ConstitutiveModel model() {
    return new MemoryModel();
  }
}
