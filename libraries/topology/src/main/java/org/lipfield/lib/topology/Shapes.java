package org.lipfield.lib.topology;

import org.lipfield.api.mesh.Mesh;

/** Areas and centroids of the elements of a plane mesh, whichever way their corners turn. */
public final class Shapes {
  private Shapes() {}

  /** Returns the area of an element, negative if its corners turn clockwise. */
  public static double signedArea(Mesh mesh, int element) {
    double area = 0;
    for (int corner = 2; corner < mesh.cornerCount(element); corner++) {
      area += fanArea(mesh, element, corner);
    }
    return area;
  }

  /** Returns the area of each element. */
  public static double[] areas(Mesh mesh) {
    double[] areas = new double[mesh.elementCount()];
    for (int element = 0; element < areas.length; element++) {
      areas[element] = Math.abs(signedArea(mesh, element));
    }
    return areas;
  }

  /** Returns x and y of the centre of area of each element. */
  public static double[] centroids(Mesh mesh) {
    double[] centroids = new double[2 * mesh.elementCount()];
    for (int element = 0; element < mesh.elementCount(); element++) {
      double area = signedArea(mesh, element);
      for (int axis = 0; axis < 2; axis++) {
        double moment = 0;
        for (int corner = 2; corner < mesh.cornerCount(element); corner++) {
          moment +=
              fanArea(mesh, element, corner)
                  * (offset(mesh, element, corner - 1, axis) + offset(mesh, element, corner, axis));
        }
        centroids[2 * element + axis] =
            mesh.coordinate(mesh.node(element, 0), axis) + moment / (3 * area);
      }
    }
    return centroids;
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
