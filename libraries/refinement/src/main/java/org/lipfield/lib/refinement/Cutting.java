package org.lipfield.lib.refinement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;
import org.lipfield.lib.topology.Shape;
import org.lipfield.lib.topology.Shapes;

/**
 * Cuts every element into simplices that conform. Each four-sided face chooses its own diagonal. An
 * element is then the cones from one corner to the facets that lack it; if no corner agrees with
 * the diagonals or gives sound cones, they start from a new node at its centre.
 */
final class Cutting {
  /** A face leaves the diagonal from its lowest place only for one that is this much better. */
  private static final double BETTER_DIAGONAL = 1.5;

  /** The centre doubles the number of simplices, so their shape must be this much better. */
  private static final double BETTER_CENTRE = 3;

  /** Qualities this close are equal, so that round-off does not choose. */
  private static final double TIE = 1 + 1e-6;

  private final Mesh mesh;
  private final int[] places;

  /** The places that have several nodes, as on the faces of a slit. */
  private final BitSet doubled = new BitSet();

  private final IntList corners = new IntList();
  private final IntList parents = new IntList();
  private final List<int[]> centred = new ArrayList<>();

  Cutting(Mesh mesh, int[] places) {
    this.mesh = mesh;
    this.places = places;
    IntStream.range(0, places.length)
        .filter(n -> places[n] != n)
        .forEach(n -> doubled.set(places[n]));
    for (int element = 0; element < mesh.elementCount(); element++) {
      int[] nodes = Geometry.nodes(mesh, element);
      if (Arrays.stream(nodes).map(node -> places[node]).distinct().count() < nodes.length) {
        throw flat(element);
      } else if (!Shape.of(mesh, element).isSimplex()) {
        cut(element, nodes);
      } else if (Geometry.content(Geometry.points(mesh, nodes)) != 0) {
        add(element, nodes);
      } else {
        throw flat(element);
      }
    }
  }

  Lineage lineage() {
    return new Lineage(mesh.nodeCount(), mesh.elementCount(), parents.toArray(), centred);
  }

  Mesh mesh() {
    double[] coordinates = lineage().interpolate(Geometry.coordinates(mesh), mesh.dimension());
    return Geometry.simplices(mesh.dimension(), coordinates, corners.toArray());
  }

  int[] places() {
    return IntStream.range(0, places.length + centred.size())
        .map(node -> node < places.length ? places[node] : node)
        .toArray();
  }

  /** Returns the sides of a group, cut as their elements are. */
  int[] sides(Group group) {
    int[] sides = group.sides();
    return mesh.dimension() == 2
        ? sides
        : IntStream.range(0, sides.length / 4)
            .mapToObj(k -> Arrays.stream(sides, 4 * k, 4 * k + 4).distinct().toArray())
            .flatMap(face -> pieces(face).stream())
            .flatMapToInt(piece -> IntStream.of(piece[0], piece[1], piece[2], piece[2]))
            .toArray();
  }

  private void cut(int element, int[] nodes) {
    Shape shape = Shape.of(mesh, element);
    boolean leftHanded = Shapes.signedMeasure(mesh, element) < 0;
    List<List<int[]>> facets = new ArrayList<>();
    for (int facet = 0; facet < shape.facetCount(); facet++) {
      int[] face = new int[shape.facetSize(facet)];
      for (int k = 0; k < face.length; k++) {
        face[leftHanded ? face.length - 1 - k : k] = nodes[shape.facetCorner(facet, k)];
      }
      facets.add(pieces(face));
    }
    int centre = mesh.nodeCount() + centred.size();
    Point sum = Arrays.stream(Geometry.points(mesh, nodes)).reduce(Geometry.ZERO, Point::plus);
    int apex = centre;
    double best = worstCone(sum.times(1.0 / nodes.length), bases(facets, centre)) / BETTER_CENTRE;
    for (int node : nodes) {
      double worst = worstCone(Domain.node(mesh, node), bases(facets, node));
      if (worst > Math.max(0, TIE * best)) {
        best = worst;
        apex = node;
      }
    }
    if (!(best > 0)) {
      throw flat(element);
    } else if (apex == centre) {
      centred.add(nodes);
    }
    for (int[] base : bases(facets, apex)) {
      add(element, IntStream.concat(IntStream.of(apex), Arrays.stream(base)).toArray());
    }
  }

  /** Returns the pieces of the facets that lack a node, or none if a diagonal passes it by. */
  private static List<int[]> bases(List<List<int[]>> facets, int apex) {
    List<int[]> bases = new ArrayList<>();
    for (List<int[]> pieces : facets) {
      int touching = 0;
      for (int[] piece : pieces) {
        for (int node : piece) {
          touching += node == apex ? 1 : 0;
        }
      }
      if (touching == 0) {
        bases.addAll(pieces);
      } else if (touching < pieces.size()) {
        return List.of();
      }
    }
    return bases;
  }

  private double worstCone(Point apex, List<int[]> bases) {
    double worst = bases.isEmpty() ? 0 : 1;
    for (int[] base : bases) {
      Point[] cone = new Point[base.length + 1];
      Arrays.setAll(cone, k -> k == 0 ? apex : Domain.node(mesh, base[k - 1]));
      worst = Math.min(worst, Geometry.quality(cone));
    }
    return worst;
  }

  /** Cuts a facet, in the same way from whichever element or face of a slit it is seen. */
  private List<int[]> pieces(int[] face) {
    if (face.length < 4) {
      return List.of(face);
    }
    int at = 0;
    for (int k = 1; k < 4; k++) {
      at = places[face[k]] < places[face[at]] ? k : at;
    }
    int after = places[face[(at + 1) % 4]];
    int before = places[face[(at + 3) % 4]];
    Point[] p =
        Geometry.points(
            mesh,
            places[face[at]],
            Math.min(after, before),
            places[face[at ^ 2]],
            Math.max(after, before));
    double own = merit(p[0], p[1], p[2], p[3]);
    double other = merit(p[1], p[2], p[3], p[0]);
    // At a corner of a slit's front, a triangle with no doubled node would glue the faces together.
    boolean otherOpens = doubled.get(after) || doubled.get(before);
    boolean ownOpens = doubled.get(places[face[at]]) || doubled.get(places[face[at ^ 2]]);
    boolean forced = ownOpens != otherOpens && Math.min(own, other) > 0;
    if (forced ? otherOpens : other > BETTER_DIAGONAL * own) {
      at = (at + 1) % 4;
    }
    return List.of(
        new int[] {face[at], face[(at + 1) % 4], face[at ^ 2]},
        new int[] {face[at], face[at ^ 2], face[(at + 3) % 4]});
  }

  /** Returns the lesser area beside the diagonal ac, over its square; negative if it is outside. */
  private static double merit(Point a, Point b, Point c, Point d) {
    Point diagonal = c.minus(a);
    Point normal = diagonal.cross(d.minus(b));
    return Math.min(b.minus(a).cross(diagonal).dot(normal), diagonal.cross(d.minus(a)).dot(normal))
        / diagonal.dot(diagonal);
  }

  private void add(int parent, int[] nodes) {
    parents.add(parent);
    for (int node : nodes) {
      corners.add(node);
    }
  }

  private IllegalArgumentException flat(int element) {
    return new IllegalArgumentException(
        "element "
            + element
            + ", at "
            + Domain.node(mesh, mesh.node(element, 0)).text(mesh.dimension())
            + ", is flat or folded, so it cannot be cut");
  }
}
