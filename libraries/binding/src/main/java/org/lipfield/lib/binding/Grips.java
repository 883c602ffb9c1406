package org.lipfield.lib.binding;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.topology.Domain;

/** Finds where a boundary makes the stress infinite: at a point load, and at the end of a clamp. */
public final class Grips {
  /** A boundary is a point if it spans less than l, and less than this share of the body. */
  private static final double POINT = 1.0 / 20;

  private Grips() {}

  /** Returns such nodes of all boundaries. */
  public static BitSet singularNodes(BoundCase bound) {
    List<int[]> surface = surface(bound.domain());
    BitSet nodes = new BitSet();
    bound.boundaries().forEach(boundary -> nodes.or(singularNodes(bound, boundary, surface)));
    return nodes;
  }

  /** Returns such nodes of one boundary. */
  public static BitSet singularNodes(BoundCase bound, Boundary boundary) {
    return singularNodes(bound, boundary, surface(bound.domain()));
  }

  /** Returns the elements whose every node is clamped. */
  public static BitSet heldElements(BoundCase bound) {
    BitSet clamped = new BitSet();
    bound.boundaries().stream()
        .filter(boundary -> clamps(boundary, bound.domain()))
        .forEach(boundary -> Arrays.stream(boundary.nodes()).forEach(clamped::set));
    Mesh mesh = bound.mesh();
    BitSet held = new BitSet();
    for (int e = 0; e < mesh.elementCount(); e++) {
      int corner = 0;
      while (corner < mesh.cornerCount(e) && clamped.get(mesh.node(e, corner))) {
        corner++;
      }
      held.set(e, corner == mesh.cornerCount(e));
    }
    return held;
  }

  private static boolean clamps(Boundary boundary, Domain domain) {
    return boundary.rigid() || IntStream.range(0, domain.dimension()).allMatch(boundary::holds);
  }

  private static BitSet singularNodes(BoundCase bound, Boundary boundary, List<int[]> surface) {
    Domain domain = bound.domain();
    BitSet own = new BitSet();
    Arrays.stream(boundary.nodes()).forEach(own::set);
    if (isSmall(boundary, bound)) {
      return own;
    }
    BitSet ends = new BitSet();
    if (clamps(boundary, domain)) {
      for (int[] facet : surface) {
        if (!Arrays.stream(facet).allMatch(own::get)) {
          Arrays.stream(facet).filter(own::get).forEach(ends::set);
        }
      }
    }
    return ends;
  }

  private static List<int[]> surface(Domain domain) {
    return domain.facets().boundary().stream()
        .map(facet -> domain.facets().nodes(facet.element(), facet.number()))
        .toList();
  }

  /** Tells whether a boundary is a point, or in a solid a line. */
  public static boolean isSmall(Boundary boundary, BoundCase bound) {
    Domain domain = bound.domain();
    int element =
        domain.facets().incidence().cell(domain.facets().incidence().start(boundary.nodes()[0]));
    double small = Math.min(bound.length(element), POINT * domain.extent());
    long longAxes =
        IntStream.range(0, domain.dimension())
            .mapToObj(
                axis ->
                    Arrays.stream(boundary.nodes())
                        .mapToDouble(n -> domain.node(n).along(axis))
                        .summaryStatistics())
            .filter(span -> span.getMax() - span.getMin() > small)
            .count();
    return longAxes < domain.dimension() - 1;
  }
}
