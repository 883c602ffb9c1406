package org.lipfield.lib.topology;

import java.util.Arrays;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.Incidence;

/**
 * Pairs the facets that have the same corners. Each is met at its lowest node, and looked up there
 * by its next lowest neighbour, so the time is linear even where many elements share a node.
 */
final class FacetPairing {
  /** A facet met at the present node, but not for the second time. */
  private record Met(int slot, int higher, int opposite, boolean ascending, int earlier) {}

  private final Mesh mesh;
  private final int stride;
  private final boolean rightHanded;
  private final int[] across;

  /** For each node, the last facet met that has it as the lower neighbour of the present node. */
  private final int[] lastTo;

  private Met[] met = new Met[64];
  private int[] lowers = new int[64];
  private int count;

  FacetPairing(Mesh mesh, int stride, boolean rightHanded) {
    this.mesh = mesh;
    this.stride = stride;
    this.rightHanded = rightHanded;
    across = new int[stride * mesh.elementCount()];
    lastTo = new int[mesh.nodeCount()];
    Arrays.fill(across, Facets.NONE);
    Arrays.fill(lastTo, Facets.NONE);
  }

  /** Returns the element across facet f of element e, at {@code stride * e + f}. */
  int[] across(Incidence incidence) {
    int[] corners = new int[8];
    for (int node = 0; node < mesh.nodeCount(); node++) {
      for (int k = incidence.start(node); k < incidence.end(node); k++) {
        int element = incidence.cell(k);
        Shape shape = Shape.of(mesh, element);
        for (int corner = 0; corner < shape.cornerCount(); corner++) {
          corners[corner] = mesh.node(element, corner);
        }
        for (int facet = 0; facet < shape.facetCount(); facet++) {
          meetAt(node, corners, shape, facet, stride * element + facet);
        }
      }
      while (count > 0) {
        lastTo[lowers[--count]] = Facets.NONE;
      }
    }
    return across;
  }

  private void meetAt(int node, int[] corners, Shape shape, int facet, int slot) {
    int size = shape.facetSize(facet);
    int at = Facets.NONE;
    for (int k = 0; k < size; k++) {
      int corner = corners[shape.facetCorner(facet, k)];
      if (corner < node) {
        return;
      }
      at = corner == node ? k : at;
    }
    if (at == Facets.NONE) {
      return;
    }
    int after = corners[shape.facetCorner(facet, at + 1 == size ? 0 : at + 1)];
    int before = corners[shape.facetCorner(facet, at == 0 ? size - 1 : at - 1)];
    int lower = Math.min(after, before);
    int higher = Math.max(after, before);
    int opposite = size == 4 ? corners[shape.facetCorner(facet, at ^ 2)] : Facets.NONE;
    boolean ascending = size == 2 ? at == 0 : after < before;
    for (int k = lastTo[lower]; k != Facets.NONE; k = met[k].earlier()) {
      if (met[k].higher() == higher && met[k].opposite() == opposite) {
        pair(met[k], slot, ascending);
        return;
      }
    }
    if (count == met.length) {
      met = Arrays.copyOf(met, 2 * count);
      lowers = Arrays.copyOf(lowers, 2 * count);
    }
    met[count] = new Met(slot, higher, opposite, ascending, lastTo[lower]);
    lowers[count] = lower;
    lastTo[lower] = count++;
  }

  /** Right-handed neighbours go round the facet that they share in opposite directions. */
  private void pair(Met first, int slot, boolean ascending) {
    int element = slot / stride;
    if (rightHanded && first.ascending() == ascending) {
      throw new OverlapException(first.slot() / stride, element);
    }
    if (across[first.slot()] == Facets.NONE) {
      across[first.slot()] = element;
    } else if (rightHanded) {
      throw new OverlapException(across[first.slot()], element);
    }
    across[slot] = first.slot() / stride;
  }
}
