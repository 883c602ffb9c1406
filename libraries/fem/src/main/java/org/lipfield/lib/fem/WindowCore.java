package org.lipfield.lib.fem;

import java.util.BitSet;
import java.util.Optional;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Domain;

/**
 * Finds the pieces round a process zone, which give a crack room to grow.
 *
 * <p>Opening a window costs in proportion to the body, and each iteration in proportion to the
 * window. A wider one is opened less often, and the sum is least when its room grows as the 2/3
 * power of the body.
 */
final class WindowCore {
  /**
   * How far a window's core reaches beyond the process zone at least, in lengths l. Like {@link
   * #ROOM}, it is empirical, and sets the cost of a step and not its equilibrium.
   */
  private static final double REACH = 0.7;

  /** The least number of pieces added, over the 2/3 power of the body's. */
  private static final double ROOM = 0.35;

  private final Body body;
  private final Connectivity connectivity;
  private final BitSet found;

  /** Each piece found, followed by the seed from which it was reached. */
  private final int[] queue;

  private int end;

  private WindowCore(Body body, Connectivity connectivity, BitSet seeds, int most) {
    this.body = body;
    this.connectivity = connectivity;
    found = (BitSet) seeds.clone();
    queue = new int[2 * most];
  }

  /** Returns the seeds and the pieces within reach of them, unless they are too many. */
  static Optional<BitSet> around(Body body, Connectivity connectivity, BitSet seeds, int most) {
    return seeds.cardinality() > most
        ? Optional.empty()
        : new WindowCore(body, connectivity, seeds, most).search();
  }

  private Optional<BitSet> search() {
    for (int seed = found.nextSetBit(0); seed >= 0; seed = found.nextSetBit(seed + 1)) {
      queue[end++] = seed;
      queue[end++] = seed;
    }
    double room = ROOM * Math.pow(body.terms.pieces(), 2.0 / 3);
    double least = Math.min(end + 2 * room, queue.length / 2.0);
    for (int next = 0; next < end; next += 2) {
      if ((end < least || isWithinReach(queue[next], queue[next + 1]))
          && !addNeighbours(queue[next], queue[next + 1])) {
        return Optional.empty();
      }
    }
    return Optional.of(found);
  }

  private boolean addNeighbours(int piece, int seed) {
    for (int k = 0; k < body.terms.nodeCount(piece); k++) {
      int unknown = connectivity.unknownAt(body.terms.node(piece, k));
      if (unknown == DofMap.NONE) {
        continue;
      }
      for (int at = connectivity.incidence().start(unknown);
          at < connectivity.incidence().end(unknown);
          at++) {
        int neighbour = connectivity.incidence().cell(at);
        if (!found.get(neighbour)) {
          if (end == queue.length) {
            return false;
          }
          found.set(neighbour);
          queue[end++] = neighbour;
          queue[end++] = seed;
        }
      }
    }
    return true;
  }

  private boolean isWithinReach(int piece, int seed) {
    Mesh mesh = body.mesh;
    return Domain.node(mesh, body.terms.node(piece, 0))
            .distance(Domain.node(mesh, body.terms.node(seed, 0)))
        <= REACH * body.terms.of(seed).length(seed);
  }
}
