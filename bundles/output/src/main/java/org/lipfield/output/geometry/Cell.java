package org.lipfield.output.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;
import org.lipfield.lib.topology.Shape;

/** The place that an element takes, apart from its mesh. */
public record Cell(List<Point> corners) {
  /** Returns the cell of an element. */
  public static Cell of(Mesh mesh, int element) {
    return new Cell(
        IntStream.range(0, mesh.cornerCount(element))
            .mapToObj(corner -> Domain.node(mesh, mesh.node(element, corner)))
            .toList());
  }

  /** Returns the mean of the corners. */
  public Point centre() {
    return corners.stream().reduce(new Point(0, 0), Point::plus).times(1.0 / corners.size());
  }

  /** Tells whether a point is in a solid cell: on the side of each face where the centre is. */
  public boolean contains(Point point) {
    Shape shape = Shape.of(3, corners.size());
    Point centre = centre();
    for (int face = 0; face < shape.facetCount(); face++) {
      Point first = corners.get(shape.facetCorner(face, 0));
      Point normal =
          corners
              .get(shape.facetCorner(face, 1))
              .minus(first)
              .cross(corners.get(shape.facetCorner(face, 2)).minus(first));
      if (normal.dot(point.minus(first)) * normal.dot(centre.minus(first)) < 0) {
        return false;
      }
    }
    return true;
  }
}
