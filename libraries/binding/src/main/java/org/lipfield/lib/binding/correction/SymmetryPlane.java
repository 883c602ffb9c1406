package org.lipfield.lib.binding.correction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Facets.Facet;
import org.lipfield.lib.topology.Point;

/**
 * The flat part of a boundary that is held along its normal and slides along itself. Whatever it
 * was meant for, the body behaves as if it were mirrored there.
 *
 * @param name that of the boundary
 * @param axis the axis of the normal
 * @param outward 1 if the normal that leaves the body points along that axis, and otherwise -1
 * @param nodes ascending
 * @param layer the elements at those nodes, ascending
 */
public record SymmetryPlane(String name, int axis, int outward, int[] nodes, int[] layer) {
  /** The cosine from which a facet is normal to an axis. */
  private static final double NORMAL = 1 - 1e-6;

  /** The damage from which a ridge is a crack. */
  private static final double CRACKED = 0.5;

  /** A crack follows the plane once it has so many of its nodes in each direction. */
  private static final int NODES_ALONG = 3;

  /** Finds the planes of a body. Only those normal to its axis mirror a body of revolution. */
  public static List<SymmetryPlane> of(
      Domain domain, Hypothesis hypothesis, List<Boundary> boundaries) {
    List<Facet> outline = domain.facets().boundary();
    List<SymmetryPlane> planes = new ArrayList<>();
    for (int axis = hypothesis == Hypothesis.AXISYMMETRIC ? 1 : 0;
        axis < domain.dimension();
        axis++) {
      BitSet stuck = stuck(domain, boundaries, axis);
      for (Boundary boundary : boundaries) {
        if (boundary.holds(axis) && !boundary.rigid()) {
          for (int outward : new int[] {-1, 1}) {
            int[] nodes = sliding(domain, outline, boundary, axis, outward, stuck);
            IndexSet layer = new IndexSet(domain.mesh().elementCount());
            Arrays.stream(nodes).forEach(node -> domain.facets().incidence().collect(node, layer));
            if (nodes.length > 0) {
              planes.add(
                  new SymmetryPlane(boundary.name(), axis, outward, nodes, layer.drainSorted()));
            }
          }
        }
      }
    }
    return planes;
  }

  /** Returns the elements of a crack that runs along the plane, and none of one that crosses it. */
  public int[] crackAlong(Domain domain, double[] damage) {
    int[] ridge = Arrays.stream(nodes).filter(node -> isRidge(domain, damage, node)).toArray();
    return ridge.length < Math.pow(NODES_ALONG, domain.dimension() - 1)
        ? new int[0]
        : Arrays.stream(ridge).flatMap(node -> elementsAt(domain, node)).toArray();
  }

  /** Returns the mean height above the plane of the layer's elements round one of them. */
  double rowHeight(Domain domain, int element) {
    return corners(domain.mesh(), element)
        .filter(node -> Arrays.binarySearch(nodes, node) >= 0)
        .flatMap(node -> elementsAt(domain, node))
        .mapToDouble(e -> height(domain.mesh(), e))
        .average()
        .orElseThrow();
  }

  private double height(Mesh mesh, int element) {
    DoubleSummaryStatistics span =
        corners(mesh, element).mapToDouble(node -> mesh.coordinate(node, axis)).summaryStatistics();
    return span.getMax() - span.getMin();
  }

  /**
   * Tells whether the elements at a node are cracked, and more so than those behind them, if any
   * are.
   */
  private boolean isRidge(Domain domain, double[] damage, int node) {
    double least = elementsAt(domain, node).mapToDouble(e -> damage[e]).min().orElseThrow();
    return least >= CRACKED
        && elementsAt(domain, node)
                .flatMap(e -> corners(domain.mesh(), e))
                .flatMap(corner -> elementsAt(domain, corner))
                .filter(e -> Arrays.binarySearch(layer, e) < 0)
                .mapToDouble(e -> damage[e])
                .max()
                .orElse(least)
            < least;
  }

  private static IntStream corners(Mesh mesh, int element) {
    return IntStream.range(0, mesh.cornerCount(element)).map(corner -> mesh.node(element, corner));
  }

  private static IntStream elementsAt(Domain domain, int node) {
    Incidence incidence = domain.facets().incidence();
    return IntStream.range(incidence.start(node), incidence.end(node)).map(incidence::cell);
  }

  /** Returns the nodes that cannot slide in any direction across an axis. */
  private static BitSet stuck(Domain domain, List<Boundary> boundaries, int normal) {
    BitSet stuck = new BitSet();
    stuck.set(0, domain.mesh().nodeCount());
    for (int axis = 0; axis < domain.dimension(); axis++) {
      BitSet held = new BitSet();
      for (Boundary boundary : boundaries) {
        if (boundary.holds(axis) || boundary.rigid()) {
          Arrays.stream(boundary.nodes()).forEach(held::set);
        }
      }
      if (axis != normal) {
        stuck.and(held);
      }
    }
    return stuck;
  }

  private static int[] sliding(
      Domain domain, List<Facet> outline, Boundary boundary, int axis, int outward, BitSet stuck) {
    BitSet held = new BitSet();
    Arrays.stream(boundary.nodes()).forEach(held::set);
    BitSet nodes = new BitSet();
    for (Facet facet : outline) {
      int[] corners = domain.facets().nodes(facet.element(), facet.number());
      if (Arrays.stream(corners).allMatch(held::get)
          && !Arrays.stream(corners).allMatch(stuck::get)) {
        Point normal = Disorder.areaVector(domain, corners);
        Point out = domain.node(corners[0]).minus(domain.centre(facet.element()));
        if (Math.abs(normal.along(axis)) > NORMAL * normal.norm()
            && outward * out.along(axis) > 0) {
          Arrays.stream(corners).forEach(nodes::set);
        }
      }
    }
    return nodes.stream().toArray();
  }
}
