package org.lipfield.lib.fem;

import org.lipfield.api.mesh.Mesh;

/** The integration points of linear triangles (one) and bilinear quadrilaterals (2 × 2). */
final class ShapeGradients {
  private static final double GAUSS = 1 / Math.sqrt(3);
  private static final int[] XI = {-1, 1, 1, -1};
  private static final int[] ETA = {-1, -1, 1, 1};

  /** The shape functions' derivatives along ξ and η, for each point and then each corner. */
  private static final double[][] TRIANGLE = {{-1, -1, 1, 0, 0, 1}};

  private static final double[][] QUADRILATERAL = bilinear();

  private final int[] starts;

  /** For each point: its weight, then each corner's shape gradient. */
  private final double[] data;

  ShapeGradients(Mesh mesh) {
    starts = new int[mesh.elementCount() + 1];
    for (int element = 0; element < mesh.elementCount(); element++) {
      int corners = mesh.cornerCount(element);
      starts[element + 1] = starts[element] + points(corners) * stride(corners);
    }
    data = new double[starts[mesh.elementCount()]];
    for (int element = 0; element < mesh.elementCount(); element++) {
      int corners = mesh.cornerCount(element);
      for (int point = 0; point < points(corners); point++) {
        double[] shape = corners == 3 ? TRIANGLE[point] : QUADRILATERAL[point];
        map(mesh, element, shape, start(element, corners, point));
      }
    }
  }

  static int points(int corners) {
    return corners == 3 ? 1 : 4;
  }

  /** Returns the handle of a point. */
  int start(int element, int corners, int point) {
    return starts[element] + point * stride(corners);
  }

  double weight(int point) {
    return data[point];
  }

  double alongX(int point, int corner) {
    return data[point + 1 + 2 * corner];
  }

  double alongY(int point, int corner) {
    return data[point + 2 + 2 * corner];
  }

  private static int stride(int corners) {
    return 1 + 2 * corners;
  }

  private void map(Mesh mesh, int element, double[] shape, int at) {
    int corners = shape.length / 2;
    int origin = mesh.node(element, 0);
    double xXi = 0;
    double xEta = 0;
    double yXi = 0;
    double yEta = 0;
    for (int corner = 1; corner < corners; corner++) {
      double x = mesh.coordinate(mesh.node(element, corner), 0) - mesh.coordinate(origin, 0);
      double y = mesh.coordinate(mesh.node(element, corner), 1) - mesh.coordinate(origin, 1);
      xXi += x * shape[2 * corner];
      xEta += x * shape[2 * corner + 1];
      yXi += y * shape[2 * corner];
      yEta += y * shape[2 * corner + 1];
    }
    double jacobian = xXi * yEta - xEta * yXi;
    data[at] = Math.abs(jacobian) / (corners == 3 ? 2 : 1);
    for (int corner = 0; corner < corners; corner++) {
      double xi = shape[2 * corner];
      double eta = shape[2 * corner + 1];
      data[at + 1 + 2 * corner] = (yEta * xi - yXi * eta) / jacobian;
      data[at + 2 + 2 * corner] = (xXi * eta - xEta * xi) / jacobian;
    }
  }

  private static double[][] bilinear() {
    double[][] shapes = new double[4][8];
    for (int point = 0; point < 4; point++) {
      for (int corner = 0; corner < 4; corner++) {
        shapes[point][2 * corner] = XI[corner] * (1 + ETA[corner] * ETA[point] * GAUSS) / 4;
        shapes[point][2 * corner + 1] = ETA[corner] * (1 + XI[corner] * XI[point] * GAUSS) / 4;
      }
    }
    return shapes;
  }
}
