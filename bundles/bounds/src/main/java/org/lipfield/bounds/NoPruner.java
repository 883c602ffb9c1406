package org.lipfield.bounds;

import java.util.stream.IntStream;
import org.lipfield.api.Services;
import org.lipfield.api.projection.BoundPruner;
import org.lipfield.api.projection.SlopeConstraints;
import org.osgi.service.component.annotations.Component;

/** Settles nothing, so that one violated constraint makes a patch of the whole body. */
@Component(property = Services.NAME + "=none")
public final class NoPruner implements BoundPruner {
  @Override
  public Workspace prepare(SlopeConstraints constraints) {
    return (field, violated) -> IntStream.range(0, constraints.vertexCount()).toArray();
  }
}
