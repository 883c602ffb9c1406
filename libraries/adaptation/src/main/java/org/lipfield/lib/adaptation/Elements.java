package org.lipfield.lib.adaptation;

import java.util.Arrays;
import org.lipfield.lib.refinement.SimplexSize;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Facets;
import org.lipfield.lib.topology.Point;

/** The simplices of one mesh, with their centres and their {@link SimplexSize sizes}. */
final class Elements {
  private final Domain domain;
  private final double[] sizes;
  private final double[] centres;

  Elements(Domain domain) {
    this.domain = domain;
    sizes = new double[domain.mesh().elementCount()];
    centres = new double[3 * sizes.length];
    Arrays.setAll(sizes, this::measure);
  }

  int count() {
    return sizes.length;
  }

  int dimension() {
    return domain.dimension();
  }

  Facets facets() {
    return domain.facets();
  }

  double size(int element) {
    return sizes[element];
  }

  Point centre(int element) {
    return new Point(centres[3 * element], centres[3 * element + 1], centres[3 * element + 2]);
  }

  /** Tells whether an element would be cut if a size were asked of it. */
  boolean exceeds(int element, double size) {
    return sizes[element] > SimplexSize.allowed(dimension(), size);
  }

  private double measure(int element) {
    SimplexSize simplex = SimplexSize.of(domain.mesh(), element);
    for (int axis = 0; axis < 3; axis++) {
      centres[3 * element + axis] = simplex.centre().along(axis);
    }
    return simplex.size();
  }
}
