package org.lipfield.lib.refinement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Facets;
import org.lipfield.lib.topology.Point;
import org.lipfield.lib.topology.Shapes;

/** Grids of every shape, mapped onto bodies. */
final class Meshes {
  private Meshes() {}

  /** Returns quadrilaterals or hexahedra: the unit square or cube, mapped. */
  static Mesh grid(UnaryOperator<Point> map, int... cells) {
    int dimension = cells.length;
    int row = cells[0] + 1;
    int layer = row * (cells[1] + 1);
    int layers = dimension == 3 ? cells[2] : 1;
    double[] coordinates =
        IntStream.range(0, dimension == 3 ? layer * (layers + 1) : layer)
            .mapToObj(
                n ->
                    map.apply(
                        new Point(
                            (double) (n % row) / cells[0],
                            (double) Math.floorDiv(n % layer, row) / cells[1],
                            (double) Math.floorDiv(n, layer) / layers)))
            .flatMapToDouble(p -> IntStream.range(0, dimension).mapToDouble(p::along))
            .toArray();
    int[] round = {0, 1, row + 1, row};
    List<int[]> elements =
        IntStream.range(0, layer * layers)
            .filter(n -> n % row < cells[0] && n % layer / row < cells[1])
            .mapToObj(
                n ->
                    IntStream.range(0, 1 << dimension)
                        .map(k -> n + round[k % 4] + k / 4 * layer)
                        .toArray())
            .toList();
    return of(dimension, coordinates, elements);
  }

  /** Returns a unit square or cube whose nodes are shaken, within the faces that they are on. */
  static Mesh shaken(int dimension, int cells, long seed) {
    Random random = new Random(seed);
    DoubleUnaryOperator shake =
        x -> x == 0 || x == 1 ? x : x + random.nextDouble(-0.2, 0.2) / cells;
    return grid(
        p ->
            new Point(
                shake.applyAsDouble(p.x()), shake.applyAsDouble(p.y()), shake.applyAsDouble(p.z())),
        IntStream.range(0, dimension).map(axis -> cells).toArray());
  }

  /** Replaces each hexahedron by two wedges. */
  static Mesh wedges(Mesh grid) {
    List<int[]> wedges = new ArrayList<>();
    for (int element = 0; element < grid.elementCount(); element++) {
      int[] n = Geometry.nodes(grid, element);
      wedges.add(new int[] {n[0], n[1], n[2], n[4], n[5], n[6]});
      wedges.add(new int[] {n[0], n[2], n[3], n[4], n[6], n[7]});
    }
    return of(3, Geometry.coordinates(grid), wedges);
  }

  /** Replaces every other hexahedron by six left-handed pyramids. */
  static Mesh withPyramids(Mesh grid) {
    List<int[]> elements = new ArrayList<>();
    Domain domain = new Domain(grid);
    for (int element = 0; element < grid.elementCount(); element++) {
      for (int facet = 0; element % 2 == 0 && facet < 6; facet++) {
        int[] base = domain.facets().nodes(element, facet);
        elements.add(
            new int[] {base[0], base[1], base[2], base[3], grid.nodeCount() + element / 2});
      }
      if (element % 2 == 1) {
        elements.add(Geometry.nodes(grid, element));
      }
    }
    DoubleStream centres =
        IntStream.range(0, grid.elementCount())
            .filter(e -> e % 2 == 0)
            .mapToObj(domain::centre)
            .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), p.z()));
    return of(
        3,
        DoubleStream.concat(Arrays.stream(Geometry.coordinates(grid)), centres).toArray(),
        elements);
  }

  /** Returns the layers between a polygon and its multiple about the origin, in 3D of height 1. */
  static Mesh ring(int dimension, List<Point> polygon, double multiple, int layers) {
    int sides = polygon.size();
    UnaryOperator<Point> map =
        p ->
            polygon
                .get((int) Math.round(p.y() * sides) % sides)
                .times(1 + (multiple - 1) * p.x())
                .plus(new Point(0, 0, p.z()));
    return welded(dimension == 2 ? grid(map, layers, sides) : grid(map, layers, sides, 2));
  }

  /** Returns the points of an arc, from one angle in degrees to another, both included. */
  static List<Point> arc(Point centre, double radius, double from, double to, int sides) {
    return IntStream.rangeClosed(0, sides)
        .mapToDouble(k -> Math.toRadians(from + (to - from) * k / sides))
        .mapToObj(angle -> centre.plus(new Point(Math.cos(angle), Math.sin(angle)).times(radius)))
        .toList();
  }

  static List<Point> polygon(int sides) {
    return arc(Geometry.ZERO, 1, 0, 360, sides).subList(0, sides);
  }

  /** Joins the nodes that coincide. Those that it leaves unused stay. */
  static Mesh welded(Mesh mesh) {
    int[] places = Places.of(new Domain(mesh));
    return of(
        mesh.dimension(),
        Geometry.coordinates(mesh),
        IntStream.range(0, mesh.elementCount())
            .mapToObj(e -> Arrays.stream(Geometry.nodes(mesh, e)).map(n -> places[n]).toArray())
            .toList());
  }

  /** Returns two bodies in one mesh. */
  static Mesh beside(Mesh first, Mesh second) {
    List<int[]> elements = new ArrayList<>();
    IntStream.range(0, first.elementCount()).forEach(e -> elements.add(Geometry.nodes(first, e)));
    IntStream.range(0, second.elementCount())
        .forEach(
            e ->
                elements.add(
                    Arrays.stream(Geometry.nodes(second, e))
                        .map(n -> n + first.nodeCount())
                        .toArray()));
    return of(
        first.dimension(),
        Stream.of(first, second)
            .map(Geometry::coordinates)
            .flatMapToDouble(Arrays::stream)
            .toArray(),
        elements);
  }

  static Mesh of(int dimension, double[] coordinates, List<int[]> elements) {
    int[] offsets = new int[elements.size() + 1];
    Arrays.setAll(offsets, e -> e == 0 ? 0 : offsets[e - 1] + elements.get(e - 1).length);
    return Mesh.of(
        dimension, coordinates, offsets, elements.stream().flatMapToInt(Arrays::stream).toArray());
  }

  static Mesh simplices(Mesh mesh) {
    return RefinableMesh.of(mesh).mesh().mesh();
  }

  static Mesh refined(Mesh mesh, double size) {
    return RefinableMesh.of(mesh).mesh().refine((parent, corners) -> size, 1_000_000).mesh().mesh();
  }

  /** Returns the sizes that a function gives at the centres of simplices. */
  static SizeField atCentres(ToDoubleFunction<Point> size) {
    return (parent, c) ->
        size.applyAsDouble(
            c.length == 6
                ? new Point(c[0] + c[2] + c[4], c[1] + c[3] + c[5]).times(1.0 / 3)
                : new Point(
                        c[0] + c[3] + c[6] + c[9],
                        c[1] + c[4] + c[7] + c[10],
                        c[2] + c[5] + c[8] + c[11])
                    .times(0.25));
  }

  static int[] nodes(Mesh mesh, Predicate<Point> where) {
    return IntStream.range(0, mesh.nodeCount())
        .filter(n -> where.test(Domain.node(mesh, n)))
        .toArray();
  }

  static Group nodeSet(Mesh mesh, String kind, Predicate<Point> where) {
    return new Group(kind, "set", OptionalInt.empty(), nodes(mesh, where), new int[0], new int[0]);
  }

  static Group elementSet(Mesh mesh, IntPredicate which) {
    int[] elements = IntStream.range(0, mesh.elementCount()).filter(which).toArray();
    int[] nodes =
        Arrays.stream(elements)
            .flatMap(e -> Arrays.stream(Geometry.nodes(mesh, e)))
            .sorted()
            .distinct()
            .toArray();
    return new Group("elset", "part", OptionalInt.of(7), nodes, new int[0], elements);
  }

  /** Returns the nodes of each facet of the boundary. */
  static List<int[]> boundary(Mesh mesh) {
    Facets facets = new Facets(mesh);
    return facets.boundary().stream()
        .map(facet -> facets.nodes(facet.element(), facet.number()))
        .toList();
  }

  static List<Point> boundaryPoints(Mesh mesh) {
    return boundary(mesh).stream()
        .flatMapToInt(Arrays::stream)
        .distinct()
        .mapToObj(n -> Domain.node(mesh, n))
        .toList();
  }

  static double volume(Mesh mesh) {
    return IntStream.range(0, mesh.elementCount())
        .mapToDouble(e -> Shapes.signedMeasure(mesh, e))
        .sum();
  }

  static double worstQuality(Mesh mesh) {
    return IntStream.range(0, mesh.elementCount())
        .mapToDouble(e -> Geometry.quality(Geometry.points(mesh, Geometry.nodes(mesh, e))))
        .min()
        .orElseThrow();
  }
}
