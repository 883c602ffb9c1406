package org.lipfield.lib.topology;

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
    this(mesh, false);
  }

  /** Also throws an {@link OverlapException}, if it is told that every element is right-handed. */
  Facets(Mesh mesh, boolean rightHanded) {
    this.mesh = mesh;
    incidence = Incidence.of(mesh);
    stride = 2 * mesh.dimension();
    across = new FacetPairing(mesh, stride, rightHanded).across(incidence);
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
    int pivot = nodes[0];
    int distinct = 0;
    for (int k = 0; k < nodes.length; k++) {
      pivot = valence(nodes[k]) < valence(pivot) ? nodes[k] : pivot;
      distinct += indexOf(nodes, nodes[k]) == k ? 1 : 0;
    }
    for (int k = incidence.start(pivot); k < incidence.end(pivot); k++) {
      int element = incidence.cell(k);
      Shape shape = Shape.of(mesh, element);
      for (int facet = 0; facet < shape.facetCount(); facet++) {
        boolean same = shape.facetSize(facet) == distinct;
        for (int j = 0; same && j < distinct; j++) {
          same = indexOf(nodes, mesh.node(element, shape.facetCorner(facet, j))) != NONE;
        }
        if (same) {
          return Optional.of(new Facet(element, facet));
        }
      }
    }
    return Optional.empty();
  }

  private int valence(int node) {
    return incidence.end(node) - incidence.start(node);
  }

  private static int indexOf(int[] nodes, int node) {
    int k = nodes.length - 1;
    while (k >= 0 && nodes[k] != node) {
      k--;
    }
    return k;
  }
}
