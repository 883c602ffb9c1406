package org.lipfield.api.linear;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What multigrid needs to know beside a matrix: the node of each unknown, and the modes that cost
 * no energy away from the supports, such as rigid-body motions. Immutable.
 *
 * <p>A node may have any number of unknowns, anywhere in the matrix. Those of a rigid boundary make
 * one node.
 */
public final class NearNullSpace {
  private final int[] nodes;
  private final int modeCount;
  private final double[] modes;

  private NearNullSpace(int[] nodes, int modeCount, double[] modes) {
    if (modeCount < 1 || modes.length != (long) modeCount * nodes.length) {
      throw new IllegalArgumentException(
          "%d values are not %d modes of %d unknowns"
              .formatted(modes.length, modeCount, nodes.length));
    } else if (Arrays.stream(nodes).anyMatch(node -> node < 0)) {
      throw new IllegalArgumentException("a node has a negative number");
    }
    this.nodes = nodes;
    this.modeCount = modeCount;
    this.modes = modes;
  }

  /**
   * Returns any modes.
   *
   * @param nodes the number of each unknown's node
   * @param modes {@code modeCount} values for each unknown
   */
  public static NearNullSpace of(int[] nodes, int modeCount, double[] modes) {
    return new NearNullSpace(nodes.clone(), modeCount, modes.clone());
  }

  /** Returns the one mode of a scalar field, with a node for each unknown. */
  public static NearNullSpace constant(int size) {
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    return new NearNullSpace(IntStream.range(0, size).toArray(), 1, ones);
  }

  /**
   * Returns the translations and rotations of a body whose unknowns lie where a pattern has them.
   *
   * @param nodes the number of each unknown's node
   * @param components what each unknown is. In space, 0 to 2 are displacements along x, y and z,
   *     and 3 to 5 right-handed rotations about them. In the plane, 0 and 1 are displacements, and
   *     2 is the anticlockwise rotation.
   */
  public static NearNullSpace rigidBody(SparsePattern pattern, int[] nodes, int[] components) {
    int dimension = pattern.dimension();
    int size = pattern.size();
    int count = dimension * (dimension + 1) / 2;
    if (dimension > 3 || nodes.length != size || components.length != size) {
      throw new IllegalArgumentException(
          "each unknown needs a node, a component and at most three coordinates");
    }
    double[] centre = new double[dimension];
    for (int k = 0; k < dimension * size; k++) {
      centre[k % dimension] += pattern.coordinate(k / dimension, k % dimension) / size;
    }
    double[] modes = new double[count * size];
    for (int unknown = 0; unknown < size; unknown++) {
      int component = components[unknown];
      if (component < 0 || component >= count) {
        throw new IllegalArgumentException("unknown " + unknown + " has component " + component);
      }
      modes[count * unknown + component] = 1;
      for (int axis = 0; axis < dimension && component < dimension; axis++) {
        if (axis != component) {
          // u = ω × (x − centre)
          int about = dimension == 2 ? 2 : 6 - component - axis;
          double sign = (axis + 1) % 3 == component ? 1 : -1;
          modes[count * unknown + about] =
              sign * (pattern.coordinate(unknown, axis) - centre[axis]);
        }
      }
    }
    return new NearNullSpace(nodes.clone(), count, modes);
  }

  /** Returns the number of unknowns. */
  public int size() {
    return nodes.length;
  }

  /** Returns the number of an unknown's node. */
  public int node(int unknown) {
    return nodes[unknown];
  }

  /** Returns the number of modes. */
  public int modeCount() {
    return modeCount;
  }

  /** Returns the value of a mode at an unknown. */
  public double value(int unknown, int mode) {
    return modes[modeCount * unknown + mode];
  }
}
