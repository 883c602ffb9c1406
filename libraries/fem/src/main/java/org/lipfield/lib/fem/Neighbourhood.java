package org.lipfield.lib.fem;

import java.util.BitSet;
import java.util.Optional;
import org.lipfield.api.mesh.Mesh;

/**
 * Finds the elements round a process zone, which give a crack room to grow.
 *
 * <p>Opening a window costs in proportion to the body, and each iteration in proportion to the
 * window. A wider one is opened less often, and the sum is least when its room grows as the 2/3
 * power of the body.
 */
final class Neighbourhood {
  /** How far a window's core reaches beyond the process zone at least, in lengths l. */
  private static final double REACH = 0.7;

  /** The least number of elements added, over the 2/3 power of the body's. */
  private static final double ROOM = 0.35;

  private final Body body;
  private final BitSet found;

  /** Each element found, followed by the seed from which it was reached. */
  private final int[] queue;

  private int end;

  private Neighbourhood(Body body, BitSet seeds, int most) {
    this.body = body;
    found = (BitSet) seeds.clone();
    queue = new int[2 * most];
  }

  /** Returns the seeds and the elements within reach of them, unless they are too many. */
  static Optional<BitSet> around(Body body, BitSet seeds, int most) {
    return seeds.cardinality() > most
        ? Optional.empty()
        : new Neighbourhood(body, seeds, most).search();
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
      int unknown =
          Math.max(body.unknown(element, 4 * corner), body.unknown(element, 4 * corner + 2));
      if (unknown == DofMap.NONE) {
        continue;
      }
      for (int k = body.incidence.start(unknown); k < body.incidence.end(unknown); k++) {
        int neighbour = body.incidence.cell(k);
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
    double x = mesh.coordinate(mesh.node(element, 0), 0) - mesh.coordinate(mesh.node(seed, 0), 0);
    double y = mesh.coordinate(mesh.node(element, 0), 1) - mesh.coordinate(mesh.node(seed, 0), 1);
    double reach = REACH * body.material(seed).length();
    return x * x + y * y <= reach * reach;
  }
}
