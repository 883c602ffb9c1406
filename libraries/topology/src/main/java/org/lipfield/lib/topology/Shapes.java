package org.lipfield.lib.topology;

import java.util.function.IntConsumer;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.Parallel;

/** Areas, volumes and centroids of elements, whichever way their corners turn. */
public final class Shapes {
  private static final int ELEMENTS_PER_TASK = 8192;

  private Shapes() {}

  /** Returns the area of a plane element, negative if its corners turn clockwise. */
  public static double signedArea(Mesh mesh, int element) {
    double area = 0;
    for (int corner = 2; corner < mesh.cornerCount(element); corner++) {
      area += fanArea(mesh, element, corner);
    }
    return area;
  }

  /** Returns the area or volume of an element, negative if it is left-handed. */
  public static double signedMeasure(Mesh mesh, int element) {
    return mesh.dimension() == 3 ? moments(mesh, element)[3] : signedArea(mesh, element);
  }

  /** Returns the area or volume of each element. */
  public static double[] measures(Mesh mesh) {
    double[] measures = new double[mesh.elementCount()];
    forEachElement(mesh, element -> measures[element] = Math.abs(signedMeasure(mesh, element)));
    return measures;
  }

  /** Returns the {@link #measures} of a plane mesh. */
  public static double[] areas(Mesh mesh) {
    return measures(mesh);
  }

  /** Returns the centre of area or volume of each element, with a value for each axis. */
  public static double[] centroids(Mesh mesh) {
    int dimension = mesh.dimension();
    double[] centroids = new double[dimension * mesh.elementCount()];
    forEachElement(
        mesh,
        element -> {
          double[] centroid =
              dimension == 3 ? solidCentroid(mesh, element) : planeCentroid(mesh, element);
          for (int axis = 0; axis < dimension; axis++) {
            centroids[dimension * element + axis] =
                mesh.coordinate(mesh.node(element, 0), axis) + centroid[axis];
          }
        });
    return centroids;
  }

  private static void forEachElement(Mesh mesh, IntConsumer action) {
    Parallel.forRanges(
        mesh.elementCount(),
        ELEMENTS_PER_TASK,
        (from, to) -> {
          for (int element = from; element < to; element++) {
            action.accept(element);
          }
        });
  }

  /** Returns a polygon's centroid, from its first corner. */
  private static double[] planeCentroid(Mesh mesh, int element) {
    double area = signedArea(mesh, element);
    double[] centroid = new double[2];
    for (int axis = 0; axis < 2; axis++) {
      for (int corner = 2; corner < mesh.cornerCount(element); corner++) {
        centroid[axis] +=
            fanArea(mesh, element, corner)
                * (offset(mesh, element, corner - 1, axis) + offset(mesh, element, corner, axis));
      }
      centroid[axis] /= 3 * area;
    }
    return centroid;
  }

  /** Returns a solid's centroid, from its first corner. */
  private static double[] solidCentroid(Mesh mesh, int element) {
    double[] moments = moments(mesh, element);
    return new double[] {moments[0] / moments[3], moments[1] / moments[3], moments[2] / moments[3]};
  }

  /**
   * Returns the integrals of x, y, z and 1 over a solid, from its first corner. Each face is cut
   * into triangles about its centre, which gives the exact volume under a warped bilinear face.
   */
  private static double[] moments(Mesh mesh, int element) {
    Shape shape = Shape.of(mesh, element);
    Point origin = Domain.node(mesh, mesh.node(element, 0));
    Point moment = new Point(0, 0);
    double volume = 0;
    for (int facet = 0; facet < shape.facetCount(); facet++) {
      Point[] corners = new Point[shape.facetSize(facet)];
      Point centre = new Point(0, 0);
      for (int k = 0; k < corners.length; k++) {
        corners[k] =
            Domain.node(mesh, mesh.node(element, shape.facetCorner(facet, k))).minus(origin);
        centre = centre.plus(corners[k].times(1.0 / corners.length));
      }
      for (int k = 0; k < corners.length; k++) {
        Point next = corners[(k + 1) % corners.length];
        double part = corners[k].cross(next).dot(centre) / 6;
        volume += part;
        moment = moment.plus(corners[k].plus(next).plus(centre).times(part / 4));
      }
    }
    return new double[] {moment.x(), moment.y(), moment.z(), volume};
  }

  /** Returns the signed area of the triangle of the first corner, a corner and the one before. */
  private static double fanArea(Mesh mesh, int element, int corner) {
    return (offset(mesh, element, corner - 1, 0) * offset(mesh, element, corner, 1)
            - offset(mesh, element, corner - 1, 1) * offset(mesh, element, corner, 0))
        / 2;
  }

  /** Measuring from the first corner keeps the digits of a mesh that lies far from the origin. */
  private static double offset(Mesh mesh, int element, int corner, int axis) {
    return mesh.coordinate(mesh.node(element, corner), axis)
        - mesh.coordinate(mesh.node(element, 0), axis);
  }
}
