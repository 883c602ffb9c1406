package org.lipfield.lib.binding;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.lib.casefile.Selection;
import org.lipfield.lib.topology.Domain;

/** Gives each element its material, and takes those that cannot damage out of the Lip-mesh. */
final class Regions {
  private Regions() {}

  /** Returns the zone of each element: 0 for the main material, and from 1 on for the regions. */
  static int[] assign(List<Selection> regions, Selector selector, Domain domain) {
    int[] zoneIndex = new int[domain.mesh().elementCount()];
    for (int zone = 1; zone <= regions.size(); zone++) {
      Selection region = regions.get(zone - 1);
      for (int element : selector.elements(region)) {
        if (zoneIndex[element] != 0) {
          throw region
              .places()
              .refusal(
                  region.places().has("on") ? "on" : "where",
                  "the regions \"%s\" and \"%s\" overlap near %s"
                      .formatted(
                          regions.get(zoneIndex[element] - 1).name(),
                          region.name(),
                          domain.placeOfElement(element)),
                  "Put each element in one region at most");
        }
        zoneIndex[element] = zone;
      }
    }
    return zoneIndex;
  }

  /**
   * Returns a Lip-mesh in which only elements that can damage are joined. A simplex that loses a
   * corner leaves links between the others, so that a thin layer stays tied together.
   */
  static LipMesh restrict(LipMesh mesh, IntPredicate damages) {
    if (IntStream.range(0, mesh.vertexCount()).allMatch(damages)) {
      return mesh;
    }
    int dimension = mesh.dimension();
    double[] coordinates = new double[dimension * mesh.vertexCount()];
    Arrays.setAll(coordinates, i -> mesh.coordinate(i / dimension, i % dimension));
    double[] measures = IntStream.range(0, mesh.vertexCount()).mapToDouble(mesh::measure).toArray();
    if (mesh.hasOnlyLinks()) {
      return LipMesh.ofLinks(dimension, coordinates, measures, keptLinks(mesh, damages));
    }
    IntStream.Builder vertices = IntStream.builder();
    IntStream.Builder sizes = IntStream.builder().add(0);
    Set<Long> links = new TreeSet<>();
    BitSet whole = new BitSet();
    for (int simplex = 0; simplex < mesh.simplexCount(); simplex++) {
      int[] kept = Arrays.stream(corners(mesh, simplex)).filter(damages).toArray();
      if (kept.length == mesh.simplexSize(simplex)) {
        whole.set(simplex);
      } else if (kept.length >= 2) {
        for (int k = 0; k < kept.length; k++) {
          links.add(edge(kept[k], kept[(k + 1) % kept.length]));
        }
      }
    }
    for (int simplex = whole.nextSetBit(0); simplex >= 0; simplex = whole.nextSetBit(simplex + 1)) {
      int[] corners = corners(mesh, simplex);
      sizes.add(corners.length);
      for (int k = 0; k < corners.length; k++) {
        vertices.add(corners[k]);
        links.remove(edge(corners[k], corners[(k + 1) % corners.length]));
      }
    }
    for (long link : links) {
      sizes.add(2);
      vertices.add((int) (link >> 32)).add((int) link);
    }
    int[] offsets = sizes.build().toArray();
    Arrays.parallelPrefix(offsets, Integer::sum);
    return LipMesh.of(dimension, coordinates, measures, offsets, vertices.build().toArray());
  }

  private static int[] keptLinks(LipMesh mesh, IntPredicate damages) {
    IntStream.Builder ends = IntStream.builder();
    for (int link = 0; link < mesh.simplexCount(); link++) {
      if (damages.test(mesh.vertex(link, 0)) && damages.test(mesh.vertex(link, 1))) {
        ends.add(mesh.vertex(link, 0)).add(mesh.vertex(link, 1));
      }
    }
    return ends.build().toArray();
  }

  private static int[] corners(LipMesh mesh, int simplex) {
    int[] corners = new int[mesh.simplexSize(simplex)];
    Arrays.setAll(corners, corner -> mesh.vertex(simplex, corner));
    return corners;
  }

  private static long edge(long a, long b) {
    return Math.min(a, b) << 32 | Math.max(a, b);
  }
}
