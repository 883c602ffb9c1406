package org.lipfield.lib.topology.cracks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Facets;
import org.lipfield.lib.topology.Point;

/**
 * Measures the mid-surface of the broken elements of a solid.
 *
 * <p>The faces between broken and unbroken elements form the two lips of a crack. Each node has its
 * share a of their vector areas, and the area is ½ Σ |a · n|, where n is the crack's normal: the
 * principal direction of a ⊗ a / |a|, averaged over a few elements. So the steps of the lips, the
 * rim between them and the thickness of the layer add nothing. Where a crack meets the surface at a
 * slant, a strip up to a third of an element wide is missed.
 */
final class CrackArea implements CrackSize {
  /** The rings of elements over which the normal is averaged. */
  private static final int RINGS = 5;

  /** A face on the body's surface is a lip if it is this nearly parallel, as in a half model. */
  private static final double PARALLEL = 0.95;

  private static final Point ZERO = new Point(0, 0, 0);

  private final Domain domain;
  private final Mesh mesh;
  private final Facets facets;

  /** The nodes of the broken elements, and the position of each among them. */
  private final IndexSet nodes;

  private final int[] positions;

  CrackArea(Domain domain) {
    this.domain = domain;
    mesh = domain.mesh();
    facets = domain.facets();
    nodes = new IndexSet(mesh.nodeCount());
    positions = new int[mesh.nodeCount()];
  }

  @Override
  public double measure(double[] damage) {
    int[] broken = IntStream.range(0, damage.length).filter(e -> damage[e] >= BROKEN).toArray();
    nodes.clear();
    for (int element : broken) {
      for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
        if (nodes.add(mesh.node(element, corner))) {
          positions[mesh.node(element, corner)] = nodes.size() - 1;
        }
      }
    }
    Point[] areas = lipAreas(broken, damage);
    Point[] normals = normals(broken, areas);
    double lips = lipsOnTheSurface(broken, normals);
    for (int k = 0; k < areas.length; k++) {
      lips += Math.abs(areas[k].dot(normals[k]));
    }
    return lips / 2;
  }

  private Point[] lipAreas(int[] broken, double[] damage) {
    Point[] areas = new Point[nodes.size()];
    Arrays.fill(areas, ZERO);
    for (int element : broken) {
      for (int facet = 0; facet < facets.count(element); facet++) {
        int neighbour = facets.across(element, facet);
        if (neighbour != Facets.NONE && damage[neighbour] < BROKEN) {
          int[] face = facets.nodes(element, facet);
          Point share = outwardArea(element, face).times(1.0 / face.length);
          for (int node : face) {
            areas[positions[node]] = areas[positions[node]].plus(share);
          }
        }
      }
    }
    return areas;
  }

  private double lipsOnTheSurface(int[] broken, Point[] normals) {
    double sum = 0;
    for (int element : broken) {
      for (int facet = 0; facet < facets.count(element); facet++) {
        if (facets.across(element, facet) == Facets.NONE) {
          int[] face = facets.nodes(element, facet);
          Point area = outwardArea(element, face);
          double projected = Math.abs(area.dot(normals[positions[face[0]]]));
          sum += projected > PARALLEL * area.norm() ? projected : 0;
        }
      }
    }
    return sum;
  }

  /** Half the cross product of the diagonals, of which a triangle has one as a side. */
  private Point outwardArea(int element, int[] face) {
    Point first = domain.node(face[2]).minus(domain.node(face[0]));
    Point area = first.cross(domain.node(face[face.length - 1]).minus(domain.node(face[1])));
    Point outward = domain.node(face[0]).minus(domain.centre(element));
    return area.times(Math.copySign(0.5, area.dot(outward)));
  }

  private Point[] normals(int[] broken, Point[] areas) {
    double[] tensors = new double[9 * areas.length];
    for (int k = 0; k < areas.length; k++) {
      double size = areas[k].norm();
      for (int entry = 0; size > 0 && entry < 9; entry++) {
        tensors[9 * k + entry] = areas[k].along(entry / 3) * areas[k].along(entry % 3) / size;
      }
    }
    for (int ring = 0; ring < RINGS; ring++) {
      tensors = spread(broken, tensors);
    }
    Point[] normals = new Point[areas.length];
    for (int k = 0; k < normals.length; k++) {
      normals[k] = principalDirection(tensors, 9 * k);
    }
    return normals;
  }

  /** Gives each node the sum over the corners of its broken elements. */
  private double[] spread(int[] broken, double[] tensors) {
    double[] sums = new double[tensors.length];
    for (int element : broken) {
      for (int entry = 0; entry < 9; entry++) {
        double sum = 0;
        for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
          sum += tensors[9 * positions[mesh.node(element, corner)] + entry];
        }
        for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
          sums[9 * positions[mesh.node(element, corner)] + entry] += sum;
        }
      }
    }
    return sums;
  }

  /** By the power method, from the axis with the largest diagonal entry. */
  private static Point principalDirection(double[] tensors, int at) {
    Point[] rows = new Point[3];
    Arrays.setAll(
        rows,
        i -> new Point(tensors[at + 3 * i], tensors[at + 3 * i + 1], tensors[at + 3 * i + 2]));
    int axis = rows[0].x() > rows[1].y() ? 0 : 1;
    Point direction = rows[rows[2].z() > rows[axis].along(axis) ? 2 : axis];
    for (int turn = 0; turn < 8 && direction.norm() > 0; turn++) {
      direction = new Point(rows[0].dot(direction), rows[1].dot(direction), rows[2].dot(direction));
      direction = direction.times(1 / direction.norm());
    }
    return direction;
  }
}
