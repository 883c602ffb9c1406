package org.lipfield.lib.meshreading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.topology.BoxTree;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/**
 * Finds where elements touch but their facets do not match, so that they would part as at a crack:
 * at a hanging node, or where the faces of two solids are split in different ways.
 *
 * <p>The lips of a slit touch too, but have twins: distinct nodes at one place. If its lips are
 * meshed differently, only its mouth may have them. So a mismatch is excused if it is connected to
 * a twin, unless both sides share every corner of its facet.
 */
final class HangingNodes {
  /** A point this near to a facet, as a share of the facet's size, is on it. */
  private static final double TOUCH = 1e-4;

  /** So many facets at one point are a pile of bodies, and comparing them all would take hours. */
  private static final int MOST_NEAR = 64;

  private final Domain domain;

  /** The nodes of each facet of the boundary. */
  private final int[][] facets;

  private final BoxTree tree;
  private final BitSet twins = new BitSet();
  private final BitSet hanging = new BitSet();

  /** The facets that touch another, and do not match it. */
  private final BitSet mismatched = new BitSet();

  /** Pairs of a facet and a node that hangs on it. */
  private final List<int[]> hosts = new ArrayList<>();

  HangingNodes(Domain domain) {
    this.domain = domain;
    facets =
        domain.facets().boundary().stream()
            .map(facet -> domain.facets().nodes(facet.element(), facet.number()))
            .toArray(int[][]::new);
    tree = new BoxTree(facets.length, this::surroundings);
    Arrays.stream(facets).flatMapToInt(Arrays::stream).distinct().forEach(this::compareNode);
    for (int facet = 0; facet < facets.length; facet++) {
      compareCentre(facet);
    }
  }

  /** Returns the warning, if there is any mismatch but at a slit. */
  Optional<String> warning() {
    BitSet faulty = (BitSet) mismatched.clone();
    for (int facet : atSlits()) {
      faulty.set(
          facet, Arrays.stream(facets[facet]).noneMatch(n -> twins.get(n) || hanging.get(n)));
    }
    List<Point> nodes =
        hosts.stream()
            .filter(pair -> faulty.get(pair[0]))
            .map(pair -> pair[1])
            .distinct()
            .sorted()
            .map(domain::node)
            .toList();
    if (!nodes.isEmpty()) {
      return Optional.of(
          "found "
              + Tally.of(nodes.size(), "hanging node")
              + ", at "
              + places(nodes)
              + ". The elements there are not joined, and will part as at a crack. Unless that is"
              + " meant, mesh the body so that neighbours share all their nodes");
    }
    List<Point> centres = faulty.stream().mapToObj(this::centre).toList();
    return centres.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "found "
                + Tally.of(centres.size(), "face")
                + " whose neighbours are split in another way, at "
                + places(centres)
                + ". The elements there are not fully joined. Mesh the body so that neighbours"
                + " share whole faces, with pyramids between hexahedra and tetrahedra");
  }

  private void compareNode(int node) {
    Point point = domain.node(node);
    for (int facet : near(point)) {
      if (!has(facet, node) && isOn(facet, point)) {
        double gap = TOUCH * size(facet);
        if (Arrays.stream(facets[facet]).anyMatch(n -> domain.node(n).distance(point) <= gap)) {
          twins.set(node);
        } else {
          hanging.set(node);
          mismatched.set(facet);
          hosts.add(new int[] {facet, node});
        }
      }
    }
  }

  /** Finds the fine side of a mismatch, and faces on the same nodes that are split differently. */
  private void compareCentre(int facet) {
    Point centre = centre(facet);
    double gap = TOUCH * size(facet);
    if (Arrays.stream(near(centre))
        .anyMatch(
            other ->
                other != facet
                    && (sharesThree(facet, other) || isOn(other, centre))
                    && centre(other).distance(centre) > gap)) {
      mismatched.set(facet);
    }
  }

  private int[] near(Point point) {
    IntList found = new IntList();
    tree.anyNear(
        List.of(point),
        0,
        facet -> {
          found.add(facet);
          return found.size() == MOST_NEAR;
        });
    return found.toArray();
  }

  /** Returns the mismatched facets that others connect to a twin. */
  private int[] atSlits() {
    Incidence incidence =
        new Incidence(
            domain.mesh().nodeCount(),
            facets.length,
            facet -> mismatched.get(facet) ? facets[facet].length : 0,
            (facet, k) -> facets[facet][k]);
    IndexSet reached = new IndexSet(facets.length);
    twins.stream().forEach(node -> incidence.collect(node, reached));
    for (int k = 0; k < reached.size(); k++) {
      Arrays.stream(facets[reached.get(k)]).forEach(node -> incidence.collect(node, reached));
    }
    return reached.drain();
  }

  /** A face is a fan of triangles about its centre, which passes through a warped one's too. */
  private boolean isOn(int facet, Point point) {
    int[] nodes = facets[facet];
    double gap = TOUCH * size(facet);
    Point centre = centre(facet);
    for (int k = 0; k < nodes.length; k++) {
      Point from = domain.node(nodes[k]);
      Point to = domain.node(nodes[(k + 1) % nodes.length]);
      Point normal = from.minus(centre).cross(to.minus(centre));
      boolean inside =
          nodes.length > 2
              && Math.abs(point.minus(centre).dot(normal)) <= gap * normal.norm()
              && from.minus(point).cross(to.minus(point)).dot(normal) >= 0
              && to.minus(point).cross(centre.minus(point)).dot(normal) >= 0
              && centre.minus(point).cross(from.minus(point)).dot(normal) >= 0;
      if (inside || point.distance(from, to) <= gap || point.distance(from, centre) <= gap) {
        return true;
      }
    }
    return false;
  }

  private boolean has(int facet, int node) {
    for (int corner : facets[facet]) {
      if (corner == node) {
        return true;
      }
    }
    return false;
  }

  private boolean sharesThree(int facet, int other) {
    int shared = 0;
    for (int node : facets[facet]) {
      shared += has(other, node) ? 1 : 0;
    }
    return shared >= 3;
  }

  /** Returns points whose box holds all that touches a facet. */
  private List<Point> surroundings(int facet) {
    Point gap = new Point(1, 1, 1).times(TOUCH * size(facet));
    List<Point> points = new ArrayList<>();
    for (int node : facets[facet]) {
      points.add(domain.node(node).minus(gap));
      points.add(domain.node(node).plus(gap));
    }
    return points;
  }

  /** Returns the shortest side. */
  private double size(int facet) {
    int[] nodes = facets[facet];
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < nodes.length; k++) {
      least =
          Math.min(
              least, domain.node(nodes[k]).distance(domain.node(nodes[(k + 1) % nodes.length])));
    }
    return least;
  }

  private Point centre(int facet) {
    Point sum = new Point(0, 0);
    for (int node : facets[facet]) {
      sum = sum.plus(domain.node(node));
    }
    return sum.times(1.0 / facets[facet].length);
  }

  private String places(List<Point> points) {
    return Tally.first(points.stream().map(point -> point.text(domain.dimension())), points.size());
  }
}
