package org.lipfield.lib.fem;

import java.util.ArrayList;
import java.util.List;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;
import org.lipfield.lib.topology.Shape;

/**
 * An integration point of a facet, for loads on a surface.
 *
 * @param area the share of the surface that it stands for, for each unit of thickness or for the
 *     whole ring, as a vector along a normal
 * @param values the shape function of each corner
 */
public record FacetPoint(Point position, Point area, double[] values) {
  /** Returns the points of a side or a face. Their normals are all on one side of it. */
  public static List<FacetPoint> of(Domain domain, Hypothesis hypothesis, int[] nodes) {
    ReferenceElement reference =
        ReferenceElement.quadratic(Shape.of(domain.dimension() - 1, nodes.length));
    List<FacetPoint> points = new ArrayList<>();
    for (int point = 0; point < reference.points(); point++) {
      Point origin = domain.node(nodes[0]);
      Point position = origin;
      // A side of a plane mesh is a face that extends by 1 along z.
      Point[] tangents = {new Point(0, 0), new Point(0, 0, 3 - domain.dimension())};
      for (int corner = 1; corner < nodes.length; corner++) {
        Point arm = domain.node(nodes[corner]).minus(origin);
        position = position.plus(arm.times(reference.values()[point][corner]));
        for (int axis = 0; axis < reference.dimension(); axis++) {
          tangents[axis] =
              tangents[axis].plus(arm.times(reference.derivatives()[point][corner][axis]));
        }
      }
      double ring = hypothesis == Hypothesis.AXISYMMETRIC ? 2 * Math.PI * position.x() : 1;
      Point area = tangents[0].cross(tangents[1]).times(ring * reference.weights()[point]);
      points.add(new FacetPoint(position, area, reference.values()[point]));
    }
    return points;
  }
}
