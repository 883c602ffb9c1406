package org.lipfield.lib.refinement;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/**
 * Finds the nodes that coincide. The place of a node is the lowest node that lies where it does.
 * Edges are cut and curved by their places, so the two faces of a slit stay alike.
 */
final class Places {
  /** The share of the body's extent within which two nodes coincide: a mesher's round-off. */
  private static final double TOLERANCE = 1e-9;

  /** A direction along which no lattice has two nodes level. */
  private static final Point ASKEW = Geometry.unit(new Point(1, Math.sqrt(2), Math.PI));

  private Places() {}

  static int[] of(Domain domain) {
    int count = domain.mesh().nodeCount();
    double tolerance = TOLERANCE * domain.extent();
    double[] heights = new double[count];
    Arrays.setAll(heights, node -> domain.node(node).dot(ASKEW));
    int[] order =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(node -> heights[node]))
            .mapToInt(node -> node)
            .toArray();
    int[] places = IntStream.range(0, count).toArray();
    for (int k = 0; k < count; k++) {
      for (int j = k + 1; j < count && heights[order[j]] - heights[order[k]] <= tolerance; j++) {
        if (domain.node(order[j]).distance(domain.node(order[k])) <= tolerance) {
          Edge pair = Edge.of(order[j], order[k]);
          places[pair.high()] = Math.min(places[pair.high()], pair.low());
        }
      }
    }
    Arrays.setAll(places, node -> places[places[node]]);
    return places;
  }
}
