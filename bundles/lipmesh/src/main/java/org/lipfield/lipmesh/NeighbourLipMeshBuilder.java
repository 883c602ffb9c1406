package org.lipfield.lipmesh;

import java.util.Optional;
import org.lipfield.api.Services;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.api.mesh.Mesh;
import org.osgi.service.component.annotations.Component;

/**
 * Links the centroids of neighbouring elements, of any shape, in the plane or in a solid.
 *
 * <p>Each link bounds the slope along one direction. There are enough of them that the shortest
 * path along links is within a few percent of a straight line: see {@link Neighbourhood}. A link
 * that touches the boundary is left out, so none crosses a slit, a notch or a hole. The one
 * exception keeps a body in one piece: two elements that share a facet are linked if nothing else
 * joins them, even where the line between their centroids cuts a corner.
 *
 * <p>Each link names its lower vertex first. The result does not depend on the unit of length.
 */
@Component(property = {Services.NAME + "=neighbours", "service.ranking:Integer=-100"})
public final class NeighbourLipMeshBuilder implements LipMeshBuilder {
  @Override
  public LipMesh build(Mesh mesh) {
    return new Linking(mesh).link(Optional.empty()).lipMesh();
  }

  /** Only the elements near those that have changed are linked again. */
  @Override
  public LipMeshBuilder series() {
    return new LipMeshBuilder() {
      private Optional<Linked> last = Optional.empty();

      @Override
      public LipMesh build(Mesh mesh) {
        last = Optional.of(new Linking(mesh).link(last));
        return last.get().lipMesh();
      }
    };
  }
}
