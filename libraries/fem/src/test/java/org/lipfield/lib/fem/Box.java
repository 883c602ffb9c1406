package org.lipfield.lib.fem;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.law.Material;
import org.lipfield.api.law.Split;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.model.ConstitutiveModel;
import org.lipfield.api.model.MaterialModel;
import org.lipfield.laws.PlasticModel;
import org.lipfield.laws.QuadraticLaw;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Loads;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.model.Prescribed;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.topology.Shape;

/** A box from the origin in unit cells, each cut into elements of one shape, as a model. */
final class Box {
  static final double YOUNG = 200;
  static final double DENSITY = 3;

  /** The corners of each element among those of its cell. The ninth is the centre. */
  private static final Map<Shape, String> CUTS =
      Map.of(
          Shape.TRIANGLE, "012 032", // The second is clockwise.
          Shape.QUADRILATERAL, "0123",
          Shape.HEXAHEDRON, "01234567",
          Shape.WEDGE, "012456 023467",
          Shape.PYRAMID, "01238 47658 04518 15628 26738 37408",
          Shape.TETRAHEDRON, "0126 0236 0376 0746 0456 0516");

  final Mesh mesh;
  final int dimension;
  final List<Boundary> boundaries = new ArrayList<>();
  final Map<String, Double> values =
      new HashMap<>(Map.of("young", YOUNG, "poisson", 0.25, "length", 1.0, "Yc", 1.0));
  Hypothesis hypothesis;
  Split split = Split.SPECTRAL;
  ConstitutiveModel constitutive = MaterialModel.ELASTIC;
  Map<String, Double> parameters = Map.of();
  double thickness = 1;
  boolean bBar;

  /** The temperature for a unit of load. */
  double heat;

  /** Makes so many cells along each axis, and shakes the inner nodes by up to a distance. */
  Box(Shape shape, double shake, int... cells) {
    dimension = shape.dimension();
    hypothesis = dimension == 3 ? Hypothesis.SOLID : Hypothesis.PLANE_STRAIN;
    int row = cells[0] + 1;
    int layer = row * (cells[1] + 1);
    int[] strides = {1, row, layer};
    List<double[]> nodes = new ArrayList<>();
    Random random = new Random(3);
    for (int node = 0; node < layer * (dimension == 3 ? cells[2] + 1 : 1); node++) {
      double[] position = new double[dimension];
      for (int axis = 0; axis < dimension; axis++) {
        int at = node / strides[axis] % (cells[axis] + 1);
        position[axis] = at + (at % cells[axis] == 0 ? 0 : shake * random.nextDouble(-1, 1));
      }
      nodes.add(position);
    }
    List<int[]> elements = new ArrayList<>();
    for (int k = 0; k < cells[0] * cells[1] * (dimension == 3 ? cells[2] : 1); k++) {
      int a = k % cells[0] + k / cells[0] % cells[1] * row + k / (cells[0] * cells[1]) * layer;
      int b = a + layer;
      int[] cell = {a, a + 1, a + row + 1, a + row, b, b + 1, b + row + 1, b + row, nodes.size()};
      if (shape == Shape.PYRAMID) {
        nodes.add(
            IntStream.range(0, 3)
                .mapToDouble(x -> (nodes.get(a)[x] + nodes.get(cell[6])[x]) / 2)
                .toArray());
      }
      for (String corners : CUTS.getOrDefault(shape, "").split(" ", -1)) {
        elements.add(corners.chars().map(c -> cell[c - '0']).toArray());
      }
    }
    mesh =
        Mesh.of(
            dimension,
            nodes.stream().flatMapToDouble(Arrays::stream).toArray(),
            IntStream.rangeClosed(0, elements.size()).map(e -> e * shape.cornerCount()).toArray(),
            elements.stream().flatMapToInt(Arrays::stream).toArray());
  }

  /** Names the material: a split, {@code symmetric} or {@code plastic}. */
  Box of(String material) {
    switch (material) {
      case "spectral" -> values.put("beta", 0.0);
      case "star-convex" -> split = Split.STAR_CONVEX;
      case "rankine" -> split = Split.RANKINE;
      case "plastic" -> {
        constitutive = new PlasticModel();
        parameters = Map.of("yield_stress", 1.0, "hardening", 20.0);
      }
      default -> assertEquals("symmetric", material);
    }
    return this;
  }

  /** Returns the nodes at which a coordinate has a value. */
  int[] nodesAt(int axis, double value) {
    return IntStream.range(0, mesh.nodeCount())
        .filter(n -> mesh.coordinate(n, axis) == value)
        .toArray();
  }

  /** Imposes on some nodes a displacement for a unit of load, along the first few axes. */
  void hold(int[] nodes, double... rates) {
    IntFunction<Prescribed> along =
        axis ->
            Prescribed.proportional(Arrays.stream(nodes).mapToDouble(n -> rates[axis]).toArray());
    boundaries.add(
        new Boundary(
            "",
            nodes,
            IntStream.range(0, dimension)
                .mapToObj(axis -> Optional.of(axis).filter(a -> a < rates.length).map(along::apply))
                .toList(),
            false,
            Stream.generate(() -> Prescribed.zero(nodes.length)).limit(dimension).toList()));
  }

  Material material() {
    return Material.of(new QuadraticLaw(), hypothesis, split, values);
  }

  /** Returns the model. Finite elements never read its Lip-mesh, which is a single point. */
  Model model() {
    int count = mesh.elementCount();
    String name = constitutive == MaterialModel.ELASTIC ? Zone.ELASTIC : "other";
    MaterialModel model = MaterialModel.of(constitutive, material(), parameters);
    double[] temperature = new double[heat == 0 ? 0 : count];
    Arrays.fill(temperature, heat);
    return new Model(
        mesh,
        LipMesh.ofLinks(dimension, new double[dimension], new double[] {1}, new int[0]),
        new double[count],
        hypothesis,
        thickness,
        bBar,
        new Materials(
            List.of(new Zone("", "quadratic", name, model, true, DENSITY, 1)), new int[count]),
        new Loads(boundaries, new double[3], Prescribed.proportional(temperature)),
        new double[count],
        List.of());
  }

  /** Returns a seeded displacement of every node, of up to some size. */
  double[] shaken(double size) {
    return new Random(5).doubles((long) dimension * mesh.nodeCount(), -size, size).toArray();
  }

  /** Returns the sum of one component of a field over some nodes. */
  double sum(double[] nodal, int[] nodes, int axis) {
    return Arrays.stream(nodes).mapToDouble(node -> nodal[dimension * node + axis]).sum();
  }
}
