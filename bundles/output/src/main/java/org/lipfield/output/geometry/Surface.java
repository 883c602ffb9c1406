package org.lipfield.output.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/**
 * Faces of a solid's elements, as polygons that turn counter-clockwise when seen from outside.
 *
 * @param faces the polygons and their vertices
 * @param nodes the solid's node behind each vertex
 * @param elements the solid's element behind each face
 * @param creases two vertices for each edge that is drawn as a line
 */
public record Surface(Mesh faces, int[] nodes, int[] elements, int[] creases) {
  /** Collects polygons, and numbers their vertices in order of first use. */
  static final class Builder {
    private final Mesh points;
    private final int[] numbers;
    private final IntStream.Builder used = IntStream.builder();
    private final IntStream.Builder offsets = IntStream.builder().add(0);
    private final IntStream.Builder corners = IntStream.builder();
    private final IntStream.Builder elements = IntStream.builder();
    private int vertexCount;
    private int cornerCount;

    /** Takes the mesh whose nodes the polygons name. */
    Builder(Mesh points) {
      this.points = points;
      numbers = new int[points.nodeCount()];
      Arrays.fill(numbers, -1);
    }

    void add(int[] polygon, int size, int element) {
      for (int k = 0; k < size; k++) {
        if (numbers[polygon[k]] < 0) {
          numbers[polygon[k]] = vertexCount++;
          used.add(polygon[k]);
        }
        corners.add(numbers[polygon[k]]);
      }
      cornerCount += size;
      offsets.add(cornerCount);
      elements.add(element);
    }

    Surface build() {
      int[] nodes = used.build().toArray();
      double[] xyz = new double[3 * nodes.length];
      Arrays.setAll(xyz, k -> points.coordinate(nodes[k / 3], k % 3));
      Mesh faces = Mesh.of(3, xyz, offsets.build().toArray(), corners.build().toArray());
      return new Surface(faces, nodes, elements.build().toArray(), new int[0]);
    }
  }

  /** Returns a face's outward normal, with a length of twice its area. */
  public Point normal(int face) {
    // The diagonals of a quadrilateral, or two sides of a triangle.
    return corner(face, 2)
        .minus(corner(face, 0))
        .cross(corner(face, faces.cornerCount(face) - 1).minus(corner(face, 1)));
  }

  private Point corner(int face, int k) {
    return Domain.node(faces, faces.node(face, k));
  }

  /** Returns the corners of all the faces, one face after another. */
  public int[] corners() {
    int[] offsets = offsets();
    int[] corners = new int[offsets[elements.length]];
    for (int face = 0; face < elements.length; face++) {
      for (int k = 0; k < faces.cornerCount(face); k++) {
        corners[offsets[face] + k] = faces.node(face, k);
      }
    }
    return corners;
  }

  private int[] offsets() {
    int[] offsets = new int[elements.length + 1];
    for (int face = 0; face < elements.length; face++) {
      offsets[face + 1] = offsets[face] + faces.cornerCount(face);
    }
    return offsets;
  }

  /** Returns the same faces with their vertices elsewhere. */
  Surface movedTo(double[] xyz) {
    return new Surface(Mesh.of(3, xyz, offsets(), corners()), nodes, elements, creases);
  }

  /**
   * Returns this surface with at most so many faces, in Z order.
   *
   * @param sharpness how much each of the solid's nodes matters to its shape
   */
  Surface simplified(int most, int[] sharpness, BoundingBox box) {
    int[] leaders = IntStream.range(0, nodes.length).toArray();
    if (elements.length > most) {
      double area =
          IntStream.range(0, elements.length).mapToDouble(f -> normal(f).norm()).sum() / 2;
      double[] merit = Arrays.stream(nodes).mapToDouble(node -> sharpness[node]).toArray();
      leaders =
          Clusters.leaders(
              faces, merit, new boolean[elements.length], most, Math.sqrt(area / most));
    }
    long[] order = new long[elements.length];
    Arrays.setAll(order, f -> ((long) box.zOrder(faces, faces.node(f, 0)) << Integer.SIZE) | f);
    Arrays.sort(order);
    Builder builder = new Builder(faces);
    int[] polygon = new int[4];
    for (long key : order) {
      int size = Clusters.corners(faces, leaders, (int) key, polygon);
      if (size >= 3) {
        builder.add(polygon, size, elements[(int) key]);
      }
    }
    IntStream.Builder lines = IntStream.builder();
    for (int k = 0; k < creases.length; k += 2) {
      int from = builder.numbers[leaders[creases[k]]];
      int to = builder.numbers[leaders[creases[k + 1]]];
      if (from != to && from >= 0 && to >= 0) {
        lines.add(from).add(to);
      }
    }
    Surface fewer = builder.build();
    int[] behind = Arrays.stream(fewer.nodes).map(vertex -> nodes[vertex]).toArray();
    return new Surface(fewer.faces, behind, fewer.elements, lines.build().toArray());
  }
}
