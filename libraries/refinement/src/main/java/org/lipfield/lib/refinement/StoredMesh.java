package org.lipfield.lib.refinement;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Point;

/**
 * A {@link RefinableMesh} as two arrays. Checkpoints hold them, so their layout must stay.
 *
 * <p>The integers are lists, each after its length: the corners, the places, the ends of the curved
 * edges, and for each group its nodes, sides, elements and cells. The reals are the coordinates,
 * and then x, y and z of each bulge.
 */
public final class StoredMesh {
  private final int[] integers;
  private final double[] reals;

  /** Wraps the arrays that another gave. They are not copied. */
  public StoredMesh(int[] integers, double[] reals) {
    this.integers = integers;
    this.reals = reals;
  }

  static StoredMesh of(Mesh mesh, int[] places, Bulges bulges, List<int[]> cells) {
    int stride = mesh.dimension() + 1;
    List<Edge> edges = bulges.edges();
    List<int[]> lists = new ArrayList<>();
    lists.add(
        IntStream.range(0, stride * mesh.elementCount())
            .map(i -> mesh.node(i / stride, i % stride))
            .toArray());
    lists.add(places);
    lists.add(edges.stream().flatMapToInt(edge -> IntStream.of(edge.low(), edge.high())).toArray());
    for (int k = 0; k < cells.size(); k++) {
      Group group = mesh.groups().get(k);
      lists.addAll(List.of(group.nodes(), group.sides(), group.elements(), cells.get(k)));
    }
    IntBuffer integers = IntBuffer.allocate(lists.stream().mapToInt(list -> 1 + list.length).sum());
    lists.forEach(list -> integers.put(list.length).put(list));
    DoubleStream offsets =
        edges.stream().map(bulges::of).flatMapToDouble(b -> DoubleStream.of(b.x(), b.y(), b.z()));
    return new StoredMesh(
        integers.array(),
        DoubleStream.concat(Arrays.stream(Geometry.coordinates(mesh)), offsets).toArray());
  }

  /** Returns the integers, and no copy. */
  public int[] integers() {
    return integers;
  }

  /** Returns the reals, and no copy. */
  public double[] reals() {
    return reals;
  }

  /**
   * Returns the mesh that was stored, to the last bit.
   *
   * @param first its first ancestor, which gives the dimension and the names of the groups
   * @throws IllegalArgumentException if the arrays are not those of a refinement of that mesh
   */
  public RefinableMesh restore(Mesh first) {
    List<int[]> lists = new ArrayList<>();
    for (int at = 0; at < integers.length; at += 1 + integers[at]) {
      require(integers[at] >= 0 && integers[at] < integers.length - at);
      lists.add(Arrays.copyOfRange(integers, at + 1, at + 1 + integers[at]));
    }
    require(lists.size() == 3 + 4 * first.groups().size());
    int[] places = lists.get(1);
    int[] ends = lists.get(2);
    int split = first.dimension() * places.length;
    require(places.length >= first.nodeCount() && reals.length == split + 3 * (ends.length / 2));
    Bulges bulges = new Bulges();
    for (int k = 0, at = split; at < reals.length; k += 2, at += 3) {
      bulges.set(
          new Edge(ends[k], ends[k + 1]), new Point(reals[at], reals[at + 1], reals[at + 2]));
    }
    List<Group> groups = new ArrayList<>();
    List<int[]> cells = new ArrayList<>();
    for (Group group : first.groups()) {
      int at = 3 + 4 * groups.size();
      groups.add(GroupCells.like(group, lists.get(at), lists.get(at + 1), lists.get(at + 2)));
      cells.add(lists.get(at + 3));
    }
    Mesh mesh = Geometry.simplices(first.dimension(), Arrays.copyOf(reals, split), lists.get(0));
    return new RefinableMesh(mesh.withGroups(groups), places, bulges, cells);
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new IllegalArgumentException("the stored mesh is no refinement of this mesh");
    }
  }
}
