package org.lipfield.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.projection.SlopeConstraints;

/** Seeded Lip-meshes on a shaken grid in the unit cube, small enough for brute force. */
enum SampleMesh {
  /** Links along a line. */
  LINE(1, 40),
  /** Triangles in the plane. */
  TRIANGLES(2, 10),
  /** The same triangles, with the slope bounded along their edges only. */
  EDGES(2, 10),
  /** Two blocks of triangles that only links join, with a length l that varies. */
  TRIANGLES_AND_LINKS(2, 10),
  /** Tetrahedra. */
  TETRAHEDRA(3, 5),
  /** Links from each point of a solid to the 26 around it. */
  LINKS(3, 6),
  /** Links to the 8 points around, on a grid that is not shaken, so that many paths tie. */
  GRID_OF_LINKS(2, 10);

  private static final double LENGTH = 0.6;
  private static final double SHAKE = 0.15;

  private final int dimension;
  private final int side;

  SampleMesh(int dimension, int side) {
    this.dimension = dimension;
    this.side = side;
  }

  SlopeConstraints constraints(Random random) {
    double[] coordinates = new double[dimension * stride(dimension)];
    for (int i = 0; i < coordinates.length; i++) {
      int place = place(i / dimension, i % dimension);
      coordinates[i] =
          (place + (this == GRID_OF_LINKS ? 0 : random.nextDouble(-SHAKE, SHAKE))) / (side - 1);
    }
    DamageOptions options = DamageOptions.ofLength(LENGTH);
    if (this == EDGES) {
      options = options.withEdgeConstraints();
    } else if (this == TRIANGLES_AND_LINKS) {
      options = options.withLengths(vertex -> LENGTH * (0.7 + 0.6 * coordinates[2 * vertex + 1]));
    }
    return SlopeConstraints.of(mesh(dimension, coordinates, simplices()), options);
  }

  /** Returns a Lip-mesh whose vertices all have the measure 1. */
  static LipMesh mesh(int dimension, double[] coordinates, List<int[]> simplices) {
    double[] measures = new double[coordinates.length / dimension];
    Arrays.fill(measures, 1);
    int[] offsets = new int[simplices.size() + 1];
    for (int s = 0; s < simplices.size(); s++) {
      offsets[s + 1] = offsets[s] + simplices.get(s).length;
    }
    int[] vertices = simplices.stream().flatMapToInt(Arrays::stream).toArray();
    return LipMesh.of(dimension, coordinates, measures, offsets, vertices);
  }

  private List<int[]> simplices() {
    List<int[]> simplices = new ArrayList<>();
    for (int vertex = 0; vertex < stride(dimension); vertex++) {
      if (this == LINKS || this == GRID_OF_LINKS) {
        link(vertex, simplices);
      } else if (this != TRIANGLES_AND_LINKS || place(vertex, 0) != side / 2) {
        cut(new int[] {vertex}, 0, simplices);
      } else if (place(vertex, 1) % 3 == 0) {
        simplices.add(new int[] {vertex, vertex + 1});
      }
    }
    return simplices;
  }

  private void link(int vertex, List<int[]> links) {
    IntStream.range(0, vertex)
        .filter(
            other ->
                IntStream.range(0, dimension)
                    .allMatch(axis -> Math.abs(place(other, axis) - place(vertex, axis)) <= 1))
        .forEach(other -> links.add(new int[] {other, vertex}));
  }

  /** Kuhn's cut of a grid cell: a simplex for each order in which a path can take the axes. */
  private void cut(int[] path, int axesTaken, List<int[]> simplices) {
    if (path.length == dimension + 1) {
      simplices.add(path);
    }
    for (int axis = 0; axis < dimension; axis++) {
      if ((axesTaken & (1 << axis)) == 0 && place(path[0], axis) < side - 1) {
        int[] longer = Arrays.copyOf(path, path.length + 1);
        longer[path.length] = path[path.length - 1] + stride(axis);
        cut(longer, axesTaken | (1 << axis), simplices);
      }
    }
  }

  private int place(int vertex, int axis) {
    return vertex / stride(axis) % side;
  }

  private int stride(int axis) {
    return (int) Math.pow(side, axis);
  }
}
