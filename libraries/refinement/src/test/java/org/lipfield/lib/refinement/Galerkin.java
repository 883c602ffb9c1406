package org.lipfield.lib.refinement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Point;

/**
 * A plain finite element solution of a body that carries a known stress, with Young's modulus 1.
 * Every shape is a collapsed square or cube. A plane mesh is in plane strain, or axisymmetric.
 */
final class Galerkin implements ElasticError.Solution {
  static final double POISSON = 0.3;
  private static final double MU = 0.5 / (1 + POISSON);
  private static final double LAMBDA = 2 * MU * POISSON / (1 - 2 * POISSON);

  /** The axes of each component of a stress. */
  private static final int[][] AXES = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {1, 2}, {0, 2}};

  private record Gauss(
      int element, double volume, Point at, List<Point> gradients, List<Double> hoops) {}

  private final Mesh mesh;
  private final List<Gauss> points = new ArrayList<>();
  private final double[] u;
  private final double[] volumes;
  private final double[][] means;
  private double error;
  private double energy;

  Galerkin(Mesh mesh, Hypothesis hypothesis, Function<Point, double[]> exact) {
    this.mesh = mesh;
    for (int element = 0; element < mesh.elementCount(); element++) {
      for (int point = 0; point < 1 << mesh.dimension(); point++) {
        points.add(gauss(element, point, hypothesis == Hypothesis.AXISYMMETRIC));
      }
    }
    u = solve(forces(p -> exact.apply(p.at())));
    volumes = new double[mesh.elementCount()];
    means = new double[volumes.length][6];
    for (Gauss p : points) {
      double[] stress = stressAt(p, u);
      double[] miss = exact.apply(p.at());
      for (int c = 0; c < 6; c++) {
        means[p.element()][c] += p.volume() * stress[c];
        miss[c] -= stress[c];
      }
      volumes[p.element()] += p.volume();
      error += p.volume() * density(miss);
      energy += p.volume() * density(stress);
    }
  }

  /** Returns the true error over the energy, which is the share by which the mesh is too stiff. */
  double excessStiffness() {
    return error / energy;
  }

  double energy() {
    return energy;
  }

  @Override
  public int label(int element) {
    return 0;
  }

  @Override
  public double stress(int element, int component) {
    return means[element][component] / volumes[element];
  }

  @Override
  public double volume(int element) {
    return volumes[element];
  }

  @Override
  public double young(int element) {
    return 1;
  }

  @Override
  public double poisson(int element) {
    return POISSON;
  }

  @Override
  public double displacement(int node, int axis) {
    return u[3 * node + axis];
  }

  private Gauss gauss(int element, int point, boolean revolved) {
    int dimension = mesh.dimension();
    Point[] x = Geometry.points(mesh, Geometry.nodes(mesh, element));
    String corners =
        dimension == 2
            ? (x.length == 3 ? "0122" : "0132")
            : x.length == 4 ? "01223333" : x.length == 6 ? "01223455" : "01324576";
    // Row k holds the derivatives of the shape functions along axis k, and the last their values.
    double[][] shapes = new double[4][x.length];
    Point[] rows = {Geometry.ZERO, Geometry.ZERO, new Point(0, 0, 3 - dimension), Geometry.ZERO};
    for (int k = 0; k < 4; k++) {
      for (int vertex = 0; (k < dimension || k == 3) && vertex < corners.length(); vertex++) {
        double value = 1;
        for (int j = 0; j < dimension; j++) {
          int sign = 2 * (vertex >> j & 1) - 1;
          value *= (j == k ? sign : 1 + sign * (2 * (point >> j & 1) - 1) / Math.sqrt(3)) / 2;
        }
        shapes[k][corners.charAt(vertex) - '0'] += value;
        rows[k] = rows[k].plus(x[corners.charAt(vertex) - '0'].times(value));
      }
    }
    double jacobian = rows[0].cross(rows[1]).dot(rows[2]);
    List<Point> gradients =
        IntStream.range(0, x.length)
            .mapToObj(
                c ->
                    IntStream.range(0, 3)
                        .mapToObj(
                            k ->
                                rows[(k + 1) % 3]
                                    .cross(rows[(k + 2) % 3])
                                    .times(shapes[k][c] / jacobian))
                        .reduce(Geometry.ZERO, Point::plus))
            .toList();
    double radius = rows[3].x();
    List<Double> hoops = Arrays.stream(shapes[3]).mapToObj(n -> revolved ? n / radius : 0).toList();
    return new Gauss(
        element, Math.abs(jacobian) * (revolved ? radius : 1), rows[3], gradients, hoops);
  }

  private double[] stressAt(Gauss p, double[] v) {
    double[] stress = new double[6];
    for (int corner = 0; corner < p.gradients().size(); corner++) {
      int at = 3 * mesh.node(p.element(), corner);
      Point g = p.gradients().get(corner);
      stress[2] += 2 * MU * p.hoops().get(corner) * v[at];
      for (int c = 0; c < 6; c++) {
        stress[c] +=
            MU
                * (v[at + AXES[c][0]] * g.along(AXES[c][1])
                    + v[at + AXES[c][1]] * g.along(AXES[c][0]));
      }
    }
    double pressure = LAMBDA * (stress[0] + stress[1] + stress[2]) / (2 * MU);
    Arrays.setAll(stress, c -> c < 3 ? stress[c] + pressure : stress[c]);
    return stress;
  }

  private double[] forces(Function<Gauss, double[]> stress) {
    double[] f = new double[3 * mesh.nodeCount()];
    for (Gauss p : points) {
      double[] s = stress.apply(p);
      for (int corner = 0; corner < p.gradients().size(); corner++) {
        int at = 3 * mesh.node(p.element(), corner);
        Point g = p.gradients().get(corner).times(p.volume());
        f[at] +=
            s[0] * g.x() + s[3] * g.y() + s[5] * g.z() + s[2] * p.hoops().get(corner) * p.volume();
        f[at + 1] += s[3] * g.x() + s[1] * g.y() + s[4] * g.z();
        f[at + 2] += s[5] * g.x() + s[4] * g.y() + s[2] * g.z();
      }
    }
    return f;
  }

  /** Conjugate gradients need no support, since the forces balance. */
  private double[] solve(double[] residual) {
    double[] x = new double[residual.length];
    double[] direction = residual.clone();
    double squared = dot(residual, residual);
    double enough = 1e-12 * squared;
    while (squared > enough) {
      double[] product = forces(p -> stressAt(p, direction));
      double step = squared / dot(direction, product);
      Arrays.setAll(x, i -> x[i] + step * direction[i]);
      Arrays.setAll(residual, i -> residual[i] - step * product[i]);
      double ratio = dot(residual, residual) / squared;
      Arrays.setAll(direction, i -> residual[i] + ratio * direction[i]);
      squared *= ratio;
    }
    return x;
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  private static double density(double[] s) {
    double trace = s[0] + s[1] + s[2];
    return (dot(s, s)
            + s[3] * s[3]
            + s[4] * s[4]
            + s[5] * s[5]
            - LAMBDA / (3 * LAMBDA + 2 * MU) * trace * trace)
        / (4 * MU);
  }
}
