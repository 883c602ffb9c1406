package org.lipfield.lib.topology.cracks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;
import org.lipfield.lib.topology.Shape;

/**
 * The layer of solid elements that a plane polygon cuts: one element thick, and with no sound
 * element that joins a node on one hand of the polygon to a node on the other.
 *
 * <p>As in {@link CrackLayer}, the polygon is moved by a hair, off every node. An element breaks if
 * its section by the plane overlaps the polygon, and not if it only touches the front. A sliver of
 * a section beside the outline breaks too, so that no node is left as a hinge at the crack's mouth.
 */
public final class CrackSheet {
  /** A direction that no mesh follows. In the x-y plane it is that of {@link CrackLayer}. */
  private static final Point ASIDE = new Point(0.5403023058681398, 0.8414709848078965, 0.3726780);

  /** A section overlaps the polygon if it still does at this share of its size. */
  private static final double CORE = 0.98;

  private final Domain domain;
  private final Mesh mesh;
  private final double hair;
  private final List<PlanePolygon> polygons;

  /** Prepares to cut a solid by some polygons, which may share sides to form a bent crack. */
  public CrackSheet(Domain domain, List<PlanePolygon> polygons) {
    this.domain = domain;
    this.polygons = List.copyOf(polygons);
    mesh = domain.mesh();
    hair = CrackLayer.hair(domain);
  }

  /** Returns the elements across one of the polygons, ascending; none if it misses the body. */
  public int[] across(int index) {
    PlanePolygon polygon = polygons.get(index);
    BitSet seams = new BitSet();
    for (int other = 0; other < polygons.size(); other++) {
      for (int side = 0; other != index && side < polygon.sideCount(); side++) {
        seams.set(side, seams.get(side) || polygon.joins(side, polygons.get(other)));
      }
    }
    int[] layer = across(polygon, seams, ASIDE.times(hair));
    // A crack on the surface, as in half of a symmetric body, may have been moved off the body.
    return layer.length > 0 ? layer : across(polygon, seams, ASIDE.times(-hair));
  }

  private int[] across(PlanePolygon polygon, BitSet seams, Point shift) {
    BitSet above = new BitSet(mesh.nodeCount());
    for (int node = 0; node < mesh.nodeCount(); node++) {
      above.set(node, polygon.local(domain.node(node).minus(shift)).z() > 0);
    }
    Map<Integer, ConvexPolygon> sections = new HashMap<>();
    IndexSet layer = new IndexSet(mesh.elementCount());
    for (int element = 0; element < mesh.elementCount(); element++) {
      if (straddles(element, above)) {
        ConvexPolygon section = section(element, polygon, shift);
        sections.put(element, section);
        if (overlaps(section, polygon, seams)) {
          layer.add(element);
        }
      }
    }
    domain.flood(
        layer,
        element -> {
          ConvexPolygon section = sections.get(element);
          return section != null
              && !layer.contains(element)
              && section.corners().stream()
                  .allMatch(p -> polygon.covers(p, CrackLayer.MOUTH * domain.size(element)));
        });
    return layer.drainSorted();
  }

  private boolean straddles(int element, BitSet above) {
    boolean first = above.get(mesh.node(element, 0));
    for (int corner = 1; corner < mesh.cornerCount(element); corner++) {
      if (above.get(mesh.node(element, corner)) != first) {
        return true;
      }
    }
    return false;
  }

  /** Returns where the edges of an element pass through the plane, in the polygon's axes. */
  private ConvexPolygon section(int element, PlanePolygon polygon, Point shift) {
    List<Point> corners =
        IntStream.range(0, mesh.cornerCount(element))
            .mapToObj(k -> polygon.local(domain.node(mesh.node(element, k)).minus(shift)))
            .toList();
    Shape shape = Shape.of(mesh, element);
    List<Point> crossings = new ArrayList<>();
    for (int facet = 0; facet < shape.facetCount(); facet++) {
      for (int k = 0; k < shape.facetSize(facet); k++) {
        // The faces pass along each edge once in each direction.
        Point low = corners.get(shape.facetCorner(facet, k));
        Point high = corners.get(shape.facetCorner(facet, (k + 1) % shape.facetSize(facet)));
        if (low.z() <= 0 && high.z() > 0) {
          Point crossing = low.plus(high.minus(low).times(low.z() / (low.z() - high.z())));
          crossings.add(new Point(crossing.x(), crossing.y()));
        }
      }
    }
    return ConvexPolygon.through(crossings);
  }

  /** A side that joins another polygon is no front: whatever it touches must break. */
  private static boolean overlaps(ConvexPolygon section, PlanePolygon polygon, BitSet seams) {
    ConvexPolygon core = section.scaled(CORE);
    return polygon.covers(section.centre(), 0)
        || polygon.anySideNear(
            section.corners(),
            0,
            side -> (seams.get(side) ? section : core).meets(polygon.from(side), polygon.to(side)));
  }
}
