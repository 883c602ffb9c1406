package org.lipfield.lib.topology;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.Incidence;

/**
 * The facets of the elements of a mesh of any dimension, and the element across each. Immutable.
 *
 * <p>A facet is a side in the plane and a face in a solid. It is named by its element and its
 * number in that element's {@link Shape}.
 */
public final class Facets {
  /** No element. */
  public static final int NONE = -1;

  private final Mesh mesh;
  private final Incidence incidence;
  private final int stride;
  private final int[] across;

  /** A facet, as one of its elements has it. */
  public record Facet(int element, int number) {}

  /**
   * Finds the neighbours of each element.
   *
   * @throws IllegalArgumentException if an element has no {@link Shape}
   */
  public Facets(Mesh mesh) {
    this.mesh = mesh;
    incidence = Incidence.of(mesh);
    stride = 2 * mesh.dimension();
    across = new int[stride * mesh.elementCount()];
    Arrays.fill(across, NONE);
    for (int element = 0; element < mesh.elementCount(); element++) {
      for (int facet = count(element) - 1; facet >= 0; facet--) {
        across[stride * element + facet] = elementWith(nodes(element, facet), element);
      }
    }
  }

  /** Returns the elements at each node. */
  public Incidence incidence() {
    return incidence;
  }

  /** Returns the number of facets of an element. */
  public int count(int element) {
    return Shape.of(mesh, element).facetCount();
  }

  /** Returns the element on the other side of a facet, or {@link #NONE} on the boundary. */
  public int across(int element, int facet) {
    return across[stride * element + facet];
  }

  /** Returns the nodes of a facet, in the order of {@link Shape#facetCorner}. */
  public int[] nodes(int element, int facet) {
    Shape shape = Shape.of(mesh, element);
    int[] nodes = new int[shape.facetSize(facet)];
    for (int k = 0; k < nodes.length; k++) {
      nodes[k] = mesh.node(element, shape.facetCorner(facet, k));
    }
    return nodes;
  }

  /**
   * Returns the facets that belong to one element only: outer ones, and those of holes and slits.
   */
  public List<Facet> boundary() {
    return IntStream.range(0, across.length)
        .filter(k -> across[k] == NONE && k % stride < count(k / stride))
        .mapToObj(k -> new Facet(k / stride, k % stride))
        .toList();
  }

  /** Returns the first facet whose corners are these nodes, in any order and with any repeats. */
  public Optional<Facet> on(int[] nodes) {
    int[] sorted = Arrays.stream(nodes).sorted().distinct().toArray();
    for (int k = incidence.start(nodes[0]); k < incidence.end(nodes[0]); k++) {
      int element = incidence.cell(k);
      for (int facet = 0; facet < count(element); facet++) {
        int[] corners = nodes(element, facet);
        Arrays.sort(corners);
        if (Arrays.equals(corners, sorted)) {
          return Optional.of(new Facet(element, facet));
        }
      }
    }
    return Optional.empty();
  }

  private int elementWith(int[] nodes, int other) {
    for (int k = incidence.start(nodes[0]); k < incidence.end(nodes[0]); k++) {
      int element = incidence.cell(k);
      if (element != other && hasAll(element, nodes)) {
        return element;
      }
    }
    return NONE;
  }

  private boolean hasAll(int element, int[] nodes) {
    for (int k = 1; k < nodes.length; k++) {
      int corner = mesh.cornerCount(element) - 1;
      while (corner >= 0 && mesh.node(element, corner) != nodes[k]) {
        corner--;
      }
      if (corner < 0) {
        return false;
      }
    }
    return true;
  }
}
