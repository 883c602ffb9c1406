package org.lipfield.it.validation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;
import org.lipfield.mesh.gmsh.GmshReader;

/**
 * Elements of side 1 round the origin, each as its corners. Any rows lie along x, and the origin is
 * in the middle of one.
 */
record Tiling(String name, List<List<Point>> cells) {
  private static final int REACH = 80;

  static Tiling triangles() {
    return lattice(
        "Equilateral triangles", 0.5, Math.sqrt(3) / 2, new int[][] {{0, 1, 3}, {1, 2, 3}});
  }

  static Tiling squares() {
    return lattice("Squares", 0, 1, new int[][] {{0, 1, 2, 3}});
  }

  static Tiling irregular() throws IOException {
    Path file = Gmsh.mesh(Folders.MODULE.resolve("cases/disc.geo"), "", Map.of());
    Mesh mesh = new GmshReader().read(file, warning -> {});
    return new Tiling(
        "Delaunay triangles",
        IntStream.range(0, mesh.elementCount())
            .mapToObj(
                e ->
                    IntStream.range(0, 3)
                        .mapToObj(c -> Domain.node(mesh, mesh.node(e, c)))
                        .toList())
            .toList());
  }

  /** Turns it, writes what lies in the box from (0, −20) to (80, 20), and returns the file. */
  Path strip(int degrees) throws IOException {
    List<List<Point>> kept = new ArrayList<>();
    for (List<Point> cell : cells) {
      List<Point> corners = cell.stream().map(corner -> placed(corner, degrees)).toList();
      Point centre = corners.stream().reduce(Point::plus).orElseThrow().times(1.0 / corners.size());
      if (Math.abs(centre.x() - 40) < 40 && Math.abs(centre.y()) < 20) {
        kept.add(corners);
      }
    }
    return Gmsh.writePlane("strip", kept);
  }

  /** Does the same with larger elements, which are cut off at the box so that it is straight. */
  Path coarseStrip(int degrees, double size) throws IOException {
    Clipping box = new Clipping(new Point(0, -20), new Point(80, 20), size / 4);
    return Gmsh.writePlane(
        "coarse-strip",
        cells.stream()
            .map(cell -> cell.stream().map(at -> placed(at.times(size), degrees)).toList())
            .flatMap(cell -> box.of(cell).stream())
            .toList());
  }

  /** Cuts each parallelogram of a lattice into cells, given by its corners. */
  private static Tiling lattice(String name, double skew, double height, int[][] parts) {
    List<List<Point>> cells = new ArrayList<>();
    for (int j = -REACH; j < REACH; j++) {
      for (int i = -REACH; i < REACH; i++) {
        List<Point> corners =
            Stream.of(
                    new Point(i, j),
                    new Point(i + 1, j),
                    new Point(i + 1, j + 1),
                    new Point(i, j + 1))
                .map(at -> new Point(at.x() + skew * at.y(), height * (at.y() - 0.5)))
                .toList();
        for (int[] part : parts) {
          cells.add(IntStream.of(part).mapToObj(corners::get).toList());
        }
      }
    }
    return new Tiling(name, cells);
  }

  private static Point placed(Point point, int degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    return new Point(40 + point.x() * cos - point.y() * sin, point.x() * sin + point.y() * cos);
  }
}
