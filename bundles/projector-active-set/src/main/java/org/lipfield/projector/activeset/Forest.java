package org.lipfield.projector.activeset;

import java.util.Arrays;

/**
 * The active constraints. A link holds its high end exactly one rise above its low end, and a pin
 * holds a vertex on a side of its box. There is no cycle, and no tree has two pins.
 *
 * <p>The multiplier of each is a flow, which is never negative: a link pulls its high end down and
 * its low end up by that force. Link k has two arcs: 2k leaves its high end, and 2k + 1 its low.
 */
final class Forest {
  /** No arc, or no vertex. */
  static final int NONE = -1;

  /** The direction in which a pin pushes, on each side of the box. */
  static final byte LOWER = 1;

  static final byte UPPER = -1;
  static final byte FREE = 0;

  private final int[] firstArcs;
  private final byte[] pins;
  private final double[] pinFlows;
  private int[] nextArcs = new int[128];
  private int[] heads = new int[128];
  private double[] rises = new double[64];
  private double[] flows = new double[64];
  private int arcCount;

  /** The first arc of a link that was cut; {@link #nextArcs} chains the others. */
  private int spare = NONE;

  Forest(int size) {
    firstArcs = new int[size];
    Arrays.fill(firstArcs, NONE);
    pins = new byte[size];
    pinFlows = new double[size];
  }

  int firstArc(int vertex) {
    return firstArcs[vertex];
  }

  /** Returns the next arc that leaves the same vertex. */
  int nextArc(int arc) {
    return nextArcs[arc];
  }

  /** Returns the vertex that an arc reaches. */
  int head(int arc) {
    return heads[arc];
  }

  /** Returns 1 if an arc goes up its link, and -1 if it goes down. */
  static int direction(int arc) {
    return 2 * (arc & 1) - 1;
  }

  double rise(int arc) {
    return rises[arc >> 1];
  }

  double flow(int arc) {
    return flows[arc >> 1];
  }

  void setFlow(int arc, double flow) {
    flows[arc >> 1] = flow;
  }

  byte pin(int vertex) {
    return pins[vertex];
  }

  double pinFlow(int vertex) {
    return pinFlows[vertex];
  }

  void setPin(int vertex, byte pin, double flow) {
    pins[vertex] = pin;
    pinFlows[vertex] = flow;
  }

  /** Links two trees. */
  void link(int high, int low, double rise, double flow) {
    int arc = spare;
    if (arc != NONE) {
      spare = nextArcs[arc];
    } else {
      arc = arcCount;
      arcCount += 2;
      if (arc == heads.length) {
        nextArcs = Arrays.copyOf(nextArcs, 2 * arc);
        heads = Arrays.copyOf(heads, 2 * arc);
        rises = Arrays.copyOf(rises, arc);
        flows = Arrays.copyOf(flows, arc);
      }
    }
    attach(arc, high, low);
    attach(arc + 1, low, high);
    rises[arc >> 1] = rise;
    flows[arc >> 1] = flow;
  }

  /** Removes the link of an arc. */
  void cut(int arc) {
    detach(arc);
    detach(arc ^ 1);
    nextArcs[arc & ~1] = spare;
    spare = arc & ~1;
  }

  private void attach(int arc, int tail, int head) {
    heads[arc] = head;
    nextArcs[arc] = firstArcs[tail];
    firstArcs[tail] = arc;
  }

  private void detach(int arc) {
    int tail = heads[arc ^ 1];
    if (firstArcs[tail] == arc) {
      firstArcs[tail] = nextArcs[arc];
      return;
    }
    int before = firstArcs[tail];
    while (nextArcs[before] != arc) {
      before = nextArcs[before];
    }
    nextArcs[before] = nextArcs[arc];
  }
}
