package org.lipfield.lipmesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.numerics.Parallel;
import org.lipfield.lib.topology.Facets;
import org.lipfield.lib.topology.Shapes;

/** Links the elements of one mesh, in blocks that threads share, and bridges what is left apart. */
final class Linking {
  private static final int ELEMENTS_PER_BLOCK = 1024;

  /** Each task has arrays of the size of the mesh, so there are no more than about this many. */
  private static final int TASKS = 16;

  private final Mesh mesh;
  private final Facets facets;
  private final double[] measures;
  private final double[] centroids;

  /** The far ends of the links of each block of elements. */
  private final int[][] blocks;

  /** Where the links of each element start, and then their number. */
  private final int[] starts;

  Linking(Mesh mesh) {
    if (mesh.dimension() == 1) {
      throw new IllegalArgumentException("the mesh must be plane or solid, but its dimension is 1");
    }
    this.mesh = mesh;
    facets = new Facets(mesh);
    measures = Shapes.measures(mesh);
    for (int element = 0; element < measures.length; element++) {
      if (!(measures[element] > 0)) {
        throw new IllegalArgumentException(
            "element " + element + " has no " + (mesh.dimension() == 2 ? "area" : "volume"));
      }
    }
    centroids = Shapes.centroids(mesh);
    blocks = new int[(mesh.elementCount() - 1) / ELEMENTS_PER_BLOCK + 1][];
    starts = new int[mesh.elementCount() + 1];
  }

  /** Finds the links, or takes them from an earlier mesh. It is called once. */
  Linked link(Optional<Linked> earlier) {
    double[] points = inSpace();
    Walls walls = new Walls(mesh, facets, points);
    BitSet onWalls = new BitSet();
    IntStream.range(0, mesh.nodeCount()).filter(walls::touch).forEach(onWalls::set);
    Optional<KeptLinks> kept =
        earlier.map(before -> new KeptLinks(before, mesh, facets.incidence(), onWalls));
    Parallel.forRanges(
        blocks.length,
        Math.max(1, blocks.length / TASKS),
        (from, to) -> {
          Neighbourhood neighbourhood = new Neighbourhood(mesh, facets.incidence(), points, walls);
          IntList others = new IntList();
          for (int block = from; block < to; block++) {
            linkBlock(block, neighbourhood, kept, others);
          }
        });
    for (int element = 0; element < mesh.elementCount(); element++) {
      starts[element + 1] += starts[element];
    }
    LipMesh lipMesh = LipMesh.ofLinks(mesh.dimension(), centroids, measures, ends(bridges()));
    return new Linked(mesh, lipMesh, starts, onWalls);
  }

  /** Returns the centroids with three coordinates each. */
  private double[] inSpace() {
    int dimension = mesh.dimension();
    double[] points = new double[3 * measures.length];
    for (int element = 0; element < measures.length; element++) {
      System.arraycopy(centroids, dimension * element, points, 3 * element, dimension);
    }
    return points;
  }

  private void linkBlock(
      int block, Neighbourhood neighbourhood, Optional<KeptLinks> kept, IntList others) {
    others.clear();
    int last = Math.min(mesh.elementCount(), ELEMENTS_PER_BLOCK * (block + 1));
    for (int element = ELEMENTS_PER_BLOCK * block; element < last; element++) {
      int before = others.size();
      if (kept.isEmpty() || !kept.get().copy(element, others)) {
        neighbourhood.link(element, others);
      }
      starts[element + 1] = others.size() - before;
    }
    blocks[block] = others.toArray();
  }

  /** Returns the far end of one of an element's links. */
  private int other(int element, int link) {
    int block = element / ELEMENTS_PER_BLOCK;
    return blocks[block][link - starts[ELEMENTS_PER_BLOCK * block]];
  }

  /** Returns both ends of every link, and frees the blocks. */
  private int[] ends(int[] bridges) {
    int[] ends = new int[2 * starts[measures.length] + bridges.length];
    for (int element = 0; element < measures.length; element++) {
      for (int link = starts[element]; link < starts[element + 1]; link++) {
        ends[2 * link] = element;
        ends[2 * link + 1] = other(element, link);
      }
    }
    System.arraycopy(bridges, 0, ends, ends.length - bridges.length, bridges.length);
    Arrays.fill(blocks, new int[0]);
    return ends;
  }

  /** Returns both ends of the links across facets that join what the others leave apart. */
  private int[] bridges() {
    int[] leaders = IntStream.range(0, measures.length).toArray();
    for (int element = 0; element < leaders.length; element++) {
      for (int link = starts[element]; link < starts[element + 1]; link++) {
        if (leaders[other(element, link)] != leaders[element]) {
          join(leaders, element, other(element, link));
        }
      }
    }
    IntList bridges = new IntList();
    for (int element = 0; element < leaders.length; element++) {
      for (int facet = facets.count(element) - 1; facet >= 0; facet--) {
        int other = facets.across(element, facet);
        if (other > element && join(leaders, element, other)) {
          bridges.add(element);
          bridges.add(other);
        }
      }
    }
    return bridges.toArray();
  }

  /** Unites the sets of two elements, and tells whether they were apart. */
  private static boolean join(int[] leaders, int first, int second) {
    int a = leader(leaders, first);
    int b = leader(leaders, second);
    leaders[Math.max(a, b)] = Math.min(a, b);
    return a != b;
  }

  private static int leader(int[] leaders, int element) {
    int at = element;
    while (leaders[at] != at) {
      leaders[at] = leaders[leaders[at]];
      at = leaders[at];
    }
    return at;
  }
}
