package org.lipfield.lib.refinement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Facets;
import org.lipfield.lib.topology.Shape;

/**
 * Guesses what the nodes of a group stand for, where the group lists no element or side at them: a
 * volume, a face, a line or points. A new node joins the group if it lies in one of those cells.
 */
final class NodeSets {
  /** The share of a set's nodes that cells must hold, to be more than chance ones in a corner. */
  private static final double MOST = 2.0 / 3;

  private final Mesh first;
  private final int[] parents;
  private final Domain domain;
  private final int[] places;
  private @Nullable Surface surface;

  /** Prepares for the groups of a first mesh, which was cut into the simplices of a domain. */
  NodeSets(Mesh first, int[] parents, Domain domain, int[] places) {
    this.first = first;
    this.parents = parents;
    this.domain = domain;
    this.places = places;
  }

  /** Returns the cells of a group of the first mesh, each padded to {@link GroupCells#STRIDE}. */
  int[] cells(Group group) {
    BitSet loose = new BitSet();
    Arrays.stream(group.nodes()).forEach(loose::set);
    Arrays.stream(group.sides()).forEach(loose::clear);
    Arrays.stream(group.elements())
        .flatMap(e -> Arrays.stream(Geometry.nodes(first, e)))
        .forEach(loose::clear);
    // Gmsh tells the dimension of a group.
    if (loose.isEmpty() || group.kind().equals("0D")) {
      return new int[0];
    }
    boolean isLine = group.kind().equals("1D");
    List<int[]> cells = new ArrayList<>();
    if (!isLine) {
      take(volume(loose), loose, cells);
    }
    if (!isLine && domain.dimension() == 3) {
      take(faces(loose), loose, cells);
    }
    List<Edge> edges = within(loose, 2).stream().map(ends -> Edge.of(ends[0], ends[1])).toList();
    new Lines(surface(), places, edges)
        .choose(isLine)
        .forEach(edge -> cells.add(new int[] {edge.low(), edge.high()}));
    return cells.stream()
        .flatMapToInt(
            cell ->
                IntStream.range(0, GroupCells.STRIDE).map(k -> cell[Math.min(k, cell.length - 1)]))
        .toArray();
  }

  private static void take(List<int[]> found, BitSet loose, List<int[]> cells) {
    cells.addAll(found);
    loose.andNot(nodesOf(found));
  }

  /** A set on the boundary holds whole elements in its corners, so there it must hold no less. */
  private List<int[]> volume(BitSet set) {
    List<int[]> elements = within(set, domain.dimension() + 1);
    return share(elements, set) >= (reachesInside(set) ? MOST : 1) ? elements : List.of();
  }

  private List<int[]> faces(BitSet set) {
    List<int[]> all = within(set, 3);
    List<int[]> outer = all.stream().filter(this::isOuter).toList();
    BitSet placed = new BitSet();
    set.stream().forEach(node -> placed.set(places[node]));
    List<int[]> firm = outer.stream().filter(face -> !isEar(face, placed)).toList();
    if (share(firm, set) >= MOST || share(outer, set) == 1) {
      BitSet held = nodesOf(firm);
      return outer.stream()
          .filter(face -> !isEar(face, placed) || !Arrays.stream(face).allMatch(held::get))
          .toList();
    }
    return reachesInside(set) && share(all, set) >= MOST ? all : List.of();
  }

  /** Where two faces of a set meet a third, a lone triangle of that one may have all its nodes. */
  private boolean isEar(int[] face, BitSet placed) {
    List<Edge> smooth =
        Surface.edges(Arrays.stream(face).map(node -> places[node]).toArray()).stream()
            .filter(edge -> !surface().isCrease(edge))
            .toList();
    return !smooth.isEmpty()
        && smooth.stream()
            .noneMatch(
                edge ->
                    placed.get(surface().opposite(edge, 0))
                        && placed.get(surface().opposite(edge, 1)));
  }

  private boolean isOuter(int[] face) {
    Facets facets = domain.facets();
    return facets
        .on(face)
        .filter(f -> facets.across(f.element(), f.number()) == Facets.NONE)
        .isPresent();
  }

  private boolean reachesInside(BitSet set) {
    BitSet outer =
        nodesOf(IntStream.range(0, surface().facetCount()).mapToObj(surface()::corners).toList());
    return set.stream().anyMatch(node -> !outer.get(places[node]));
  }

  /** Returns the simplices of so many nodes that lie in a like cell of the first mesh, in a set. */
  private List<int[]> within(BitSet set, int size) {
    IndexSet elements = new IndexSet(parents.length);
    set.stream().forEach(node -> domain.facets().incidence().collect(node, elements));
    Set<List<Integer>> seen = new HashSet<>();
    List<int[]> cells = new ArrayList<>();
    for (int element : elements.drainSorted()) {
      int[] nodes = Geometry.nodes(domain.mesh(), element);
      for (int mask = 1; mask < 1 << nodes.length; mask++) {
        int[] cell = Integer.bitCount(mask) == size ? pick(nodes, mask) : new int[0];
        if (cell.length > 0
            && isHeld(parents[element], cell, set)
            && seen.add(Arrays.stream(cell).sorted().boxed().toList())) {
          cells.add(cell);
        }
      }
    }
    return cells;
  }

  /** Tells whether a simplex is part of an element, facet or edge that is wholly in a set. */
  private boolean isHeld(int parent, int[] cell, BitSet set) {
    int[] nodes = Geometry.nodes(first, parent);
    if (cell.length > first.dimension()) {
      return Arrays.stream(nodes).allMatch(set::get);
    } else if (!Arrays.stream(cell).allMatch(set::get)) {
      return false;
    }
    Shape shape = Shape.of(first, parent);
    int holders = 0;
    for (int facet = 0; facet < shape.facetCount(); facet++) {
      int shared = 0;
      boolean whole = true;
      for (int k = 0; k < shape.facetSize(facet); k++) {
        int node = nodes[shape.facetCorner(facet, k)];
        shared += (int) Arrays.stream(cell).filter(own -> own == node).count();
        whole &= set.get(node);
      }
      holders += shared == cell.length && (whole || cell.length == 2) ? 1 : 0;
    }
    // A solid's edge is in two of its faces, and a diagonal is in one.
    return holders > first.dimension() - cell.length;
  }

  private Surface surface() {
    if (surface == null) {
      surface = new Surface(domain, places, element -> 0);
    }
    return surface;
  }

  private static int[] pick(int[] nodes, int mask) {
    return IntStream.range(0, nodes.length)
        .filter(k -> (mask >> k & 1) == 1)
        .map(k -> nodes[k])
        .toArray();
  }

  private static double share(List<int[]> cells, BitSet set) {
    BitSet held = nodesOf(cells);
    held.and(set);
    return (double) held.cardinality() / set.cardinality();
  }

  private static BitSet nodesOf(List<int[]> cells) {
    BitSet nodes = new BitSet();
    cells.stream().flatMapToInt(Arrays::stream).forEach(nodes::set);
    return nodes;
  }
}
