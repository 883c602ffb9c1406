package org.lipfield.lib.refinement;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.topology.Point;

/**
 * Moves new nodes of a plane mesh off the lines of their lattice. Bisection leaves rows of
 * triangles, and a crack follows a row that runs near its true path.
 */
final class Shaking {
  /** A node moves by this share of its distance from the nearest side that faces it. */
  private static final double SHARE = 0.35;

  /** Each node turns from the last by the golden angle, so that no direction is favoured. */
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  /**
   * No move makes a triangle flatter than this, or each generation would be worse than the last.
   */
  private static final double LEAST_QUALITY = 0.55;

  /** The shares of its move that a node tries: a move back is as good, and none is always safe. */
  private static final List<Double> TRIED = List.of(1.0, -1.0, 0.5, -0.5, 0.0);

  private Shaking() {}

  /**
   * Returns the coordinates, with each node from some number on moved if one label surrounds it.
   */
  static double[] of(Mesh mesh, IntUnaryOperator label, int firstNode) {
    double[] xy = mesh.coordinates();
    Incidence elementsAt = Incidence.of(mesh);
    for (int node = firstNode; node < mesh.nodeCount(); node++) {
      double move = SHARE * room(mesh, xy, elementsAt, label, node);
      Point from = at(xy, node);
      Point way =
          new Point(StrictMath.cos(GOLDEN_ANGLE * node), StrictMath.sin(GOLDEN_ANGLE * node));
      double least = Math.min(LEAST_QUALITY, worstQuality(mesh, xy, elementsAt, node));
      for (double share : TRIED) {
        xy[2 * node] = from.x() + share * move * way.x();
        xy[2 * node + 1] = from.y() + share * move * way.y();
        if (worstQuality(mesh, xy, elementsAt, node) >= least) {
          break;
        }
      }
    }
    return xy;
  }

  private static double worstQuality(Mesh mesh, double[] xy, Incidence elementsAt, int node) {
    double worst = 1;
    for (int k = elementsAt.start(node); k < elementsAt.end(node); k++) {
      int e = elementsAt.cell(k);
      worst =
          Math.min(
              worst,
              Math.abs(
                  Geometry.quality(
                      at(xy, mesh.node(e, 0)), at(xy, mesh.node(e, 1)), at(xy, mesh.node(e, 2)))));
    }
    return worst;
  }

  /** Returns how far a node is from the nearest side that faces it, or 0 if it must stay. */
  private static double room(
      Mesh mesh, double[] xy, Incidence elementsAt, IntUnaryOperator label, int node) {
    int own = label.applyAsInt(elementsAt.cell(elementsAt.start(node)));
    double room = Double.POSITIVE_INFINITY;
    int gap = 0; // The facing sides of an inner node close to a ring.
    for (int k = elementsAt.start(node); k < elementsAt.end(node); k++) {
      int element = elementsAt.cell(k);
      if (own < 0 || label.applyAsInt(element) != own) {
        return 0;
      }
      int corner = 0;
      while (mesh.node(element, corner) != node) {
        corner++;
      }
      int from = mesh.node(element, (corner + 1) % 3);
      int to = mesh.node(element, (corner + 2) % 3);
      gap += to - from;
      Point side = at(xy, to).minus(at(xy, from));
      room = Math.min(room, side.cross(at(xy, node).minus(at(xy, from))).norm() / side.norm());
    }
    return gap == 0 ? room : 0;
  }

  private static Point at(double[] xy, int node) {
    return new Point(xy[2 * node], xy[2 * node + 1]);
  }
}
