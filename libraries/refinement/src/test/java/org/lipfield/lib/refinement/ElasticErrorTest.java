package org.lipfield.lib.refinement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Point;

class ElasticErrorTest {
  private static double[] planeStrain(double xx, double yy, double xy) {
    return new double[] {xx, yy, Galerkin.POISSON * (xx + yy), xy, 0, 0};
  }

  /** Timoshenko's cantilever, of depth 1 about y = 0, with a shear force at x = 0. */
  static double[] cantilever(Point p) {
    return planeStrain(p.x() * p.y(), 0, (0.25 - p.y() * p.y()) / 2);
  }

  /** Kirsch's plate, with a hole of radius 1 and a tension along x. */
  static double[] kirsch(Point p) {
    double a = 1 / (p.x() * p.x() + p.y() * p.y());
    double t = 2 * Math.atan2(p.y(), p.x());
    return planeStrain(
        1 - a * (1.5 * Math.cos(t) + Math.cos(2 * t)) + 1.5 * a * a * Math.cos(2 * t),
        -a * (0.5 * Math.cos(t) - Math.cos(2 * t)) - 1.5 * a * a * Math.cos(2 * t),
        -a * (0.5 * Math.sin(t) + Math.sin(2 * t)) + 1.5 * a * a * Math.sin(2 * t));
  }

  static Mesh of(String shape, UnaryOperator<Point> map, int along, int across) {
    Mesh grid =
        shape.matches("triangles|quadrilaterals")
            ? Meshes.grid(map, along, across)
            : Meshes.grid(map, along, across, 2);
    return shape.startsWith("t")
        ? Meshes.simplices(grid)
        : shape.equals("wedges") ? Meshes.wedges(grid) : grid;
  }

  static Mesh beam(String shape, int along, int across) {
    return of(shape, p -> new Point(4 * p.x(), p.y() - 0.5, p.z() / 2), along, across);
  }

  static Mesh plate(String shape, int cells) {
    return of(
        shape,
        p ->
            new Point(Math.cos(p.y() * Math.PI / 2), Math.sin(p.y() * Math.PI / 2))
                .times(Math.pow(4, p.x()))
                .plus(new Point(0, 0, p.z() / 2)),
        cells,
        cells);
  }

  static Hypothesis hypothesis(Mesh mesh) {
    return mesh.dimension() == 2 ? Hypothesis.PLANE_STRAIN : Hypothesis.SOLID;
  }

  /** Returns the estimated error over the true one, as norms. */
  private static double effectivity(
      Mesh mesh, Hypothesis hypothesis, Function<Point, double[]> exact) {
    Galerkin solution = new Galerkin(mesh, hypothesis, exact);
    ElasticError.Estimate estimate = new ElasticError(mesh, hypothesis).estimate(solution);
    assertEquals(1, estimate.energy() / solution.energy(), 0.03);
    return Math.sqrt(estimate.relative() / solution.excessStiffness());
  }

  @ParameterizedTest
  @ValueSource(strings = {"triangles", "quadrilaterals", "tetrahedra", "hexahedra", "wedges"})
  void isNearTheTrueErrorOfACantileverAndOfAPlateWithAHole(String shape) {
    Mesh beam = beam(shape, 12, 4);
    Mesh plate = plate(shape, 8);
    assertEquals(1, effectivity(beam, hypothesis(beam), ElasticErrorTest::cantilever), 0.25);
    assertEquals(1, effectivity(plate, hypothesis(plate), ElasticErrorTest::kirsch), 0.25);
  }

  @ParameterizedTest
  @ValueSource(strings = {"triangles", "quadrilaterals"})
  void isNearTheTrueErrorOfAThickTube(String shape) {
    Mesh tube = of(shape, p -> new Point(1 + p.x(), p.y()), 8, 8);
    assertEquals(
        1,
        effectivity(
            tube,
            Hypothesis.AXISYMMETRIC,
            p -> new double[] {-1 / (p.x() * p.x()), 0, 1 / (p.x() * p.x()), 0, 0, 0}),
        0.25);
  }

  @ParameterizedTest
  @ValueSource(strings = {"quadrilaterals", "hexahedra"})
  void findsTheLockingOfOneLayer(String shape) {
    Mesh beam = beam(shape, 2, 1);
    Galerkin solution = new Galerkin(beam, hypothesis(beam), p -> planeStrain(p.y(), 0, 0));
    double relative = new ElasticError(beam, hypothesis(beam)).estimate(solution).relative();
    assertEquals(1, relative / (1 - relative) / solution.excessStiffness(), 0.1);
  }

  @Test
  void doesNotSmoothAcrossLabelsNorCountWhatIsLeftOut() {
    Mesh mesh = Meshes.simplices(Meshes.grid(p -> p, 3, 3));
    ElasticError error = new ElasticError(mesh, Hypothesis.PLANE_STRESS);
    ElasticError.Estimate apart = error.estimate(new Layers(element -> element / 6 - 1));
    assertEquals(0, apart.relative(), 1e-20);
    assertEquals(6 * (1 + 4) / 2.0, apart.energy(), 1e-12);
    assertTrue(error.estimate(new Layers(element -> 0)).error(8) > 0.01);
  }

  /** Three rows of six elements, whose tensions are 0, 1 and 2. */
  private record Layers(IntUnaryOperator labels) implements ElasticError.Solution {
    @Override
    public int label(int element) {
      return labels.applyAsInt(element);
    }

    @Override
    public double stress(int element, int component) {
      return component == 0 ? Math.floorDiv(element, 6) : 0;
    }

    @Override
    public double volume(int element) {
      return 1;
    }

    @Override
    public double young(int element) {
      return 1;
    }

    @Override
    public double poisson(int element) {
      return 0.2;
    }

    @Override
    public double displacement(int node, int axis) {
      throw new AssertionError("simplices need no displacement");
    }
  }
}
