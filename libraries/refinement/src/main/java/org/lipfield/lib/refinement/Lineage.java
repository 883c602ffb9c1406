package org.lipfield.lib.refinement;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.Incidence;

/**
 * Where the nodes and elements of a finer mesh come from. Old nodes keep their numbers, and new
 * ones follow them. Elements are in the order of their parents. Immutable.
 */
public final class Lineage {
  private final int nodeCount;
  private final int elementCount;
  private final int[] parents;
  private final List<int[]> sources;

  /**
   * Keeps its arguments. The counts are those of the coarser mesh.
   *
   * @param sources for each new node, the earlier ones that it lies amid
   */
  Lineage(int nodeCount, int elementCount, int[] parents, List<int[]> sources) {
    this.nodeCount = nodeCount;
    this.elementCount = elementCount;
    this.parents = parents;
    this.sources = sources;
  }

  /** Returns that of a mesh from itself. */
  public static Lineage unchanged(Mesh mesh) {
    return ofBisections(mesh, IntStream.range(0, mesh.elementCount()).toArray(), new int[0]);
  }

  /** Returns the one with some {@link #parents} and {@link #halvedEdges}. */
  public static Lineage ofBisections(Mesh coarse, int[] parents, int[] edges) {
    return new Lineage(
        coarse.nodeCount(),
        coarse.elementCount(),
        parents.clone(),
        IntStream.range(0, edges.length / 2)
            .mapToObj(k -> Arrays.copyOfRange(edges, 2 * k, 2 * k + 2))
            .toList());
  }

  /** Returns this refinement and the next as one. */
  public Lineage then(Lineage next) {
    return new Lineage(
        nodeCount,
        elementCount,
        Arrays.stream(next.parents).map(parent -> parents[parent]).toArray(),
        Stream.concat(sources.stream(), next.sources.stream()).toList());
  }

  /** Returns the two nodes between which each new node lies, if all came by bisection. */
  public int[] halvedEdges() {
    return sources.stream().flatMapToInt(Arrays::stream).toArray();
  }

  /** Tells whether any element was cut. */
  public boolean changed() {
    return parents.length > elementCount;
  }

  /** Returns, for each element, the one of the coarser mesh that it is or lies in. */
  public int[] parents() {
    return parents.clone();
  }

  /** Returns the children of each element. A child's position in it is its number. */
  Incidence children() {
    return new Incidence(
        elementCount, parents.length, child -> 1, (child, corner) -> parents[child]);
  }

  /**
   * Interpolates a nodal field: a new node takes the mean of those that it lies amid. So the field
   * is the same function, except that it moves with the nodes beside a curved boundary.
   *
   * @param components the number of values that each node has, one after another
   * @throws IllegalArgumentException if the field does not fit the coarser mesh
   */
  public double[] interpolate(double[] field, int components) {
    check(field, components, nodeCount, "nodes");
    double[] finer = Arrays.copyOf(field, components * (nodeCount + sources.size()));
    int at = field.length;
    for (int[] amid : sources) {
      for (int component = 0; component < components; component++, at++) {
        for (int source : amid) {
          finer[at] += finer[components * source + component];
        }
        finer[at] /= amid.length;
      }
    }
    return finer;
  }

  /**
   * Gives each element the values of its parent.
   *
   * @param components the number of values that each element has, one after another
   * @throws IllegalArgumentException if the field does not fit the coarser mesh
   */
  public double[] inherit(double[] field, int components) {
    check(field, components, elementCount, "elements");
    double[] finer = new double[components * parents.length];
    for (int child = 0; child < parents.length; child++) {
      System.arraycopy(field, components * parents[child], finer, components * child, components);
    }
    return finer;
  }

  private static void check(double[] field, int components, int count, String what) {
    if (components < 0 || field.length != (long) components * count) {
      throw new IllegalArgumentException(
          "the field has "
              + field.length
              + " values, but the mesh before refinement has "
              + count
              + " "
              + what
              + ", with "
              + components
              + " for each");
    }
  }
}
