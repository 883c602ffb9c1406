package org.lipfield.contract;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lipfield.api.linear.NearNullSpace;
import org.lipfield.api.linear.SparsePattern;

/**
 * The stiffness of a square of triangles or a cube of tetrahedra, with sides of length 1. It is
 * clamped at x = 0. Either the face y = 0 is on rollers, so that some nodes lack an unknown, or the
 * face x = 1 is rigid, which couples a few unknowns to many.
 */
public final class ElasticBlock {
  private static final int[][] PATHS = {
    {0, 1, 2}, {1, 0, 2}, {0, 2, 1}, {2, 0, 1}, {1, 2, 0}, {2, 1, 0}
  };

  private final int dimension;
  private final int side;
  private final double[][] points;
  private final int[][] elements;

  /** Each component of each node is the sum of some unknowns times their weights. */
  private final int[][] terms;

  private final double[][] weights;
  private final SparsePattern pattern;
  private final NearNullSpace modes;

  /** Meshes a block with {@code side} nodes along each edge, and moves the inner ones at random. */
  public ElasticBlock(int dimension, int side, boolean rigidEnd) {
    this.dimension = dimension;
    this.side = side;
    points = new double[stride(dimension)][dimension];
    Random random = new Random(side);
    for (int node = 0; node < points.length; node++) {
      for (int axis = 0; axis < dimension; axis++) {
        int index = index(node, axis);
        double shift = index == 0 || index == side - 1 ? 0 : random.nextDouble(-0.15, 0.15);
        points[node][axis] = (index + shift) / (side - 1);
      }
    }
    elements = simplices();
    terms = new int[dimension * points.length][0];
    weights = new double[terms.length][0];

    int rigid = rigidEnd ? dimension * (dimension + 1) / 2 : 0;
    int[] nodes = new int[rigid + terms.length];
    int[] components = IntStream.range(0, nodes.length).toArray();
    double[] positions = new double[dimension * nodes.length];
    for (int unknown = 0; unknown < rigid; unknown++) {
      nodes[unknown] = side - 1;
      positions[dimension * unknown] = 1;
    }
    int count = rigid;
    for (int k = 0; k < terms.length; k++) {
      int node = k / dimension;
      int axis = k % dimension;
      if (rigidEnd && index(node, 0) == side - 1) {
        tie(node, axis, rigid);
      } else if (index(node, 0) > 0 && (axis != 1 || index(node, 1) > 0 || rigidEnd)) {
        System.arraycopy(points[node], 0, positions, dimension * count, dimension);
        nodes[count] = node;
        components[count] = axis;
        terms[k] = new int[] {count++};
        weights[k] = new double[] {1};
      }
    }
    pattern = layOut(Arrays.copyOf(positions, dimension * count));
    modes =
        NearNullSpace.rigidBody(
            pattern, Arrays.copyOf(nodes, count), Arrays.copyOf(components, count));
  }

  /** Returns the pattern of the stiffness. */
  public SparsePattern pattern() {
    return pattern;
  }

  /** Returns the rigid-body modes. */
  public NearNullSpace modes() {
    return modes;
  }

  /**
   * Returns the values of the stiffness.
   *
   * @param young the modulus of an element, from the mean of its corners in the undistorted grid
   */
  public double[] stiffness(double poisson, ToDoubleFunction<double[]> young) {
    double[] values = new double[pattern.entryCount()];
    for (int[] element : elements) {
      double[] centre = new double[dimension];
      double[][] corners = new double[element.length][];
      for (int corner = 0; corner < element.length; corner++) {
        corners[corner] = points[element[corner]];
        for (int axis = 0; axis < dimension; axis++) {
          centre[axis] += index(element[corner], axis) / (side - 1.0) / element.length;
        }
      }
      double[][] block = ElasticSimplex.stiffness(corners, young.applyAsDouble(centre), poisson);
      for (int a = 0; a < block.length; a++) {
        for (int b = 0; b < block.length; b++) {
          add(component(element, a), component(element, b), block[a][b], values);
        }
      }
    }
    return values;
  }

  private void add(int first, int second, double value, double[] values) {
    for (int i = 0; i < terms[first].length; i++) {
      for (int j = 0; j < terms[second].length; j++) {
        if (terms[first][i] >= terms[second][j]) {
          values[pattern.entry(terms[first][i], terms[second][j])] +=
              weights[first][i] * weights[second][j] * value;
        }
      }
    }
  }

  /** u = t + ω × r, about the corner (1, 0, 0). */
  private void tie(int node, int axis, int rigid) {
    double y = points[node][1];
    double z = dimension == 3 ? points[node][2] : 0;
    double[][] solid = {{1, 0, 0, 0, z, -y}, {0, 1, 0, -z, 0, 0}, {0, 0, 1, y, 0, 0}};
    double[][] plane = {{1, 0, -y}, {0, 1, 0}};
    terms[dimension * node + axis] = IntStream.range(0, rigid).toArray();
    weights[dimension * node + axis] = (dimension == 3 ? solid : plane)[axis];
  }

  /** Cuts each cell along the paths from its first corner to the opposite one (Kuhn, 1960). */
  private int[][] simplices() {
    int paths = dimension == 3 ? 6 : 2;
    return IntStream.range(0, paths * points.length)
        .filter(k -> IntStream.range(0, dimension).allMatch(a -> index(k / paths, a) < side - 1))
        .mapToObj(
            k -> {
              int[] corners = new int[dimension + 1];
              corners[0] = k / paths;
              for (int step = 0; step < dimension; step++) {
                corners[step + 1] = corners[step] + stride(PATHS[k % paths][step]);
              }
              return corners;
            })
        .toArray(int[][]::new);
  }

  private SparsePattern layOut(double[] positions) {
    int[] offsets = new int[elements.length + 1];
    IntStream.Builder unknowns = IntStream.builder();
    for (int e = 0, count = 0; e < elements.length; e++) {
      for (int k = 0; k < dimension * (dimension + 1); k++) {
        for (int unknown : terms[component(elements[e], k)]) {
          unknowns.add(unknown);
          count++;
        }
      }
      offsets[e + 1] = count;
    }
    return SparsePattern.ofBlocks(dimension, positions, offsets, unknowns.build().toArray());
  }

  private int component(int[] element, int k) {
    return dimension * element[k / dimension] + k % dimension;
  }

  private int index(int node, int axis) {
    return node / stride(axis) % side;
  }

  private int stride(int axis) {
    return axis == 0 ? 1 : side * stride(axis - 1);
  }
}
