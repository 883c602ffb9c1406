package org.lipfield.lipmesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lipfield.api.Services;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.numerics.Parallel;
import org.lipfield.lib.topology.Facets;
import org.lipfield.lib.topology.Shapes;
import org.osgi.service.component.annotations.Component;

/**
 * Links the centroids of neighbouring elements, of any shape, in the plane or in a solid.
 *
 * <p>Each link bounds the slope along one direction. There are enough of them that the shortest
 * path along links is within a few percent of a straight line: see {@link Neighbourhood}. A link
 * that touches the boundary is left out, so none crosses a slit, a notch or a hole. The one
 * exception keeps a body in one piece: two elements that share a facet are linked if nothing else
 * joins them, even where the line between their centroids cuts a corner.
 *
 * <p>Each link names its lower vertex first. The result does not depend on the unit of length.
 */
@Component(property = {Services.NAME + "=neighbours", "service.ranking:Integer=-100"})
public final class NeighbourLipMeshBuilder implements LipMeshBuilder {
  private static final int ELEMENTS_PER_BLOCK = 4096;

  @Override
  public LipMesh build(Mesh mesh) {
    if (mesh.dimension() == 1) {
      throw new IllegalArgumentException("the mesh must be plane or solid, but its dimension is 1");
    }
    Facets facets = new Facets(mesh);
    double[] measures = Shapes.measures(mesh);
    for (int element = 0; element < measures.length; element++) {
      if (!(measures[element] > 0)) {
        throw new IllegalArgumentException(
            "element " + element + " has no " + (mesh.dimension() == 2 ? "area" : "volume"));
      }
    }
    double[] centroids = Shapes.centroids(mesh);
    return LipMesh.ofLinks(mesh.dimension(), centroids, measures, links(mesh, facets, centroids));
  }

  private static int[] links(Mesh mesh, Facets facets, double[] centroids) {
    Walls walls = new Walls(mesh, facets);
    int[][] blocks = new int[(mesh.elementCount() - 1) / ELEMENTS_PER_BLOCK + 1][];
    Parallel.forRanges(
        blocks.length,
        Math.max(1, blocks.length / 16),
        (from, to) -> {
          Neighbourhood neighbourhood = new Neighbourhood(mesh, facets, centroids, walls);
          for (int block = from; block < to; block++) {
            IntList ends = new IntList();
            int last = Math.min(mesh.elementCount(), ELEMENTS_PER_BLOCK * (block + 1));
            for (int element = ELEMENTS_PER_BLOCK * block; element < last; element++) {
              neighbourhood.link(element, ends);
            }
            blocks[block] = ends.toArray();
          }
        });
    List<int[]> parts = new ArrayList<>(List.of(blocks));
    parts.add(bridges(mesh, facets, blocks));
    int[] ends = new int[parts.stream().mapToInt(part -> part.length).sum()];
    int at = 0;
    for (int[] part : parts) {
      System.arraycopy(part, 0, ends, at, part.length);
      at += part.length;
    }
    return ends;
  }

  /** Returns the links across facets that join what the others leave apart. */
  private static int[] bridges(Mesh mesh, Facets facets, int[][] links) {
    int[] leaders = IntStream.range(0, mesh.elementCount()).toArray();
    for (int[] ends : links) {
      for (int k = 0; k < ends.length; k += 2) {
        join(leaders, ends[k], ends[k + 1]);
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
