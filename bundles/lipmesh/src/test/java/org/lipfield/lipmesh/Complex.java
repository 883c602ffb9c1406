package org.lipfield.lipmesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Polygons and lines on numbered points, whose topology is found with plain sets. */
record Complex(List<Coordinate> points, List<int[]> cells) {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  static Complex of(Mesh mesh) {
    return new Complex(
        IntStream.range(0, mesh.nodeCount())
            .mapToObj(n -> new Coordinate(mesh.coordinate(n, 0), mesh.coordinate(n, 1)))
            .toList(),
        IntStream.range(0, mesh.elementCount())
            .mapToObj(
                e -> IntStream.range(0, mesh.cornerCount(e)).map(k -> mesh.node(e, k)).toArray())
            .toList());
  }

  static Complex of(LipMesh mesh) {
    return new Complex(
        IntStream.range(0, mesh.vertexCount())
            .mapToObj(v -> new Coordinate(mesh.coordinate(v, 0), mesh.coordinate(v, 1)))
            .toList(),
        IntStream.range(0, mesh.simplexCount())
            .mapToObj(
                s -> IntStream.range(0, mesh.simplexSize(s)).map(k -> mesh.vertex(s, k)).toArray())
            .toList());
  }

  /** Returns the cells on each edge. A line is listed twice on its own. */
  Map<List<Integer>, List<Integer>> edges() {
    Map<List<Integer>, List<Integer>> edges = new HashMap<>();
    for (int c = 0; c < cells.size(); c++) {
      int[] cell = cells.get(c);
      for (int k = 0; k < cell.length; k++) {
        int next = cell[(k + 1) % cell.length];
        edges
            .computeIfAbsent(
                List.of(Math.min(cell[k], next), Math.max(cell[k], next)),
                edge -> new ArrayList<>())
            .add(c);
      }
    }
    return edges;
  }

  List<Geometry> polygons() {
    return cells.stream()
        .filter(cell -> cell.length > 2)
        .<Geometry>map(
            cell ->
                FACTORY.createPolygon(
                    IntStream.rangeClosed(0, cell.length)
                        .mapToObj(k -> points.get(cell[k % cell.length]))
                        .toArray(Coordinate[]::new)))
        .toList();
  }

  Geometry union() {
    return OverlayNGRobust.union(polygons(), FACTORY);
  }

  /** Returns the cells as sets, so that neither their order nor that of their corners counts. */
  Set<Set<Integer>> unordered() {
    return cells.stream()
        .map(cell -> Arrays.stream(cell).boxed().collect(Collectors.toSet()))
        .collect(Collectors.toSet());
  }

  /** Returns, for each of some items, the lowest one that a chain of pairs joins it to. */
  static int[] components(int count, Collection<List<Integer>> pairs) {
    int[] lowest = IntStream.range(0, count).toArray();
    for (boolean changed = true; changed; ) {
      changed = false;
      for (List<Integer> pair : pairs) {
        int a = pair.get(0);
        int b = pair.get(pair.size() - 1);
        changed |= lowest[a] != lowest[b];
        lowest[a] = Math.min(lowest[a], lowest[b]);
        lowest[b] = lowest[a];
      }
    }
    return lowest;
  }
}
