package org.lipfield.lib.fem;

import java.util.BitSet;
import java.util.Optional;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Domain;

/**
 * Finds the elements round a process zone, which give a crack room to grow.
 *
 * <p>Opening a window costs in proportion to the body, and each iteration in proportion to the
 * window. A wider one is opened less often, and the sum is least when its room grows as the 2/3
 * power of the body.
 */
final class WindowCore {
  /** How far a window's core reaches beyond the process zone at least, in lengths l. */
  private static final double REACH = 0.7;

  /** The least number of elements added, over the 2/3 power of the body's. */
  private static final double ROOM = 0.35;

  private final Body body;
  private final Connectivity connectivity;
  private final BitSet found;

  /** Each element found, followed by the seed from which it was reached. */
  private final int[] queue;

  private int end;

  private WindowCore(Body body, Connectivity connectivity, BitSet seeds, int most) {
    this.body = body;
    this.connectivity = connectivity;
    found = (BitSet) seeds.clone();
    queue = new int[2 * most];
  }

  /** Returns the seeds and the elements within reach of them, unless they are too many. */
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
    double room = ROOM * Math.pow(body.elementCount(), 2.0 / 3);
    double least = Math.min(end + 2 * room, queue.length / 2.0);
    for (int next = 0; next < end; next += 2) {
      if ((end < least || isWithinReach(queue[next], queue[next + 1]))
          && !addNeighbours(queue[next], queue[next + 1])) {
        return Optional.empty();
      }
    }
    return Optional.of(found);
  }

  private boolean addNeighbours(int element, int seed) {
    for (int corner = 0; corner < body.mesh.cornerCount(element); corner++) {
      int unknown = connectivity.unknownAt(body.mesh.node(element, corner));
      if (unknown == DofMap.NONE) {
        continue;
      }
      for (int k = connectivity.incidence().start(unknown);
          k < connectivity.incidence().end(unknown);
          k++) {
        int neighbour = connectivity.incidence().cell(k);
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

  private boolean isWithinReach(int element, int seed) {
    Mesh mesh = body.mesh;
    return Domain.node(mesh, mesh.node(element, 0)).distance(Domain.node(mesh, mesh.node(seed, 0)))
        <= REACH * body.zone(seed).material().length();
  }
}
