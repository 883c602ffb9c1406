package org.lipfield.projector.activeset;

/**
 * The step of Goldfarb and Idnani's dual method (Mathematical Programming 27, 1983), on a forest.
 * The flow through a violated constraint grows from 0 until the constraint holds. Each link or pin
 * whose own flow runs out on the way is released.
 *
 * <p>A side of the box is a link to the ground, a vertex that stays at 0.
 */
final class Activation {
  static final int GROUND = Forest.NONE;

  private final Forest forest;
  private final QuadraticModel model;
  private final Positions positions;
  private final End highEnd;
  private final End lowEnd;

  /** How much more flow the new constraint can take, and what stops it, if anything does. */
  private double step;

  private int dryArc;
  private int dryPin;

  Activation(Forest forest, QuadraticModel model, Positions positions) {
    this.forest = forest;
    this.model = model;
    this.positions = positions;
    highEnd = new End(-1);
    lowEnd = new End(1);
  }

  /** Makes x[high] − x[low] ≤ rise active, and returns false if no field can satisfy it. */
  boolean enforce(int high, int low, double rise) {
    for (double flow = 0; ; ) {
      highEnd.take(high, low);
      lowEnd.take(highEnd.cycle ? GROUND : low, GROUND);
      double excess = position(high) - position(low) - rise;
      double compliance = highEnd.compliance + lowEnd.compliance;
      step = compliance > 0 ? Math.max(excess, 0) / compliance : Double.POSITIVE_INFINITY;
      dryArc = dryPin = Forest.NONE;
      highEnd.limitStep();
      lowEnd.limitStep();
      if (step == Double.POSITIVE_INFINITY) {
        return false;
      }
      highEnd.advance();
      lowEnd.advance();
      flow += step;
      if (dryPin != Forest.NONE) {
        forest.setPin(dryPin, Forest.FREE, 0);
      } else if (dryArc != Forest.NONE) {
        forest.cut(dryArc);
      } else {
        if (high == GROUND) {
          forest.setPin(low, Forest.LOWER, flow);
        } else if (low == GROUND) {
          forest.setPin(high, Forest.UPPER, flow);
        } else {
          forest.link(high, low, rise, flow);
        }
        return true;
      }
    }
  }

  private double position(int vertex) {
    return vertex == GROUND ? 0 : positions.at(vertex);
  }

  /**
   * The tree at one end of the new constraint. A free tree moves, and each link passes on the share
   * of the new force that its branch weighs. Otherwise nothing moves, and the whole force goes
   * along one path: to the pin, or round a cycle to the other end.
   */
  private final class End {
    private final Tree tree = new Tree(forest);

    /** The direction in which the new constraint pulls. */
    private final int pull;

    /** The place where the path ends, or {@link Forest#NONE} in a free tree. */
    private int outlet;

    private boolean cycle;

    /** The move for a unit of force. */
    private double compliance;

    End(int pull) {
      this.pull = pull;
    }

    void take(int vertex, int otherEnd) {
      compliance = 0;
      outlet = Forest.NONE;
      cycle = false;
      tree.size = 0;
      if (vertex == GROUND) {
        return;
      }
      tree.list(vertex);
      outlet = otherEnd == GROUND ? Forest.NONE : tree.placeOf(otherEnd);
      cycle = outlet != Forest.NONE;
      outlet = cycle ? outlet : tree.placeOfPin();
      if (outlet == Forest.NONE) {
        for (int k = 0; k < tree.size; k++) {
          tree.values[k] = model.weight(tree.vertices[k]);
        }
        for (int k = tree.size - 1; k > 0; k--) {
          tree.values[tree.parents[k]] += tree.values[k];
        }
        compliance = 1 / tree.values[0];
      }
    }

    void limitStep() {
      for (int k = last(); k > 0; k = before(k)) {
        double rate = rate(k);
        if (rate < 0 && forest.flow(tree.arcs[k]) < -rate * step) {
          step = Math.max(0, -forest.flow(tree.arcs[k]) / rate);
          dryArc = tree.arcs[k];
          dryPin = Forest.NONE;
        }
      }
      if (outlet != Forest.NONE && !cycle) {
        int pinned = tree.vertices[outlet];
        if (forest.pin(pinned) == pull && forest.pinFlow(pinned) < step) {
          step = Math.max(0, forest.pinFlow(pinned));
          dryPin = pinned;
        }
      }
    }

    void advance() {
      for (int k = last(); k > 0; k = before(k)) {
        forest.setFlow(tree.arcs[k], forest.flow(tree.arcs[k]) + step * rate(k));
      }
      double move = pull * step * compliance;
      if (move != 0) {
        for (int k = 0; k < tree.size; k++) {
          positions.move(tree.vertices[k], positions.at(tree.vertices[k]) + move);
        }
      } else if (outlet != Forest.NONE && !cycle) {
        int pinned = tree.vertices[outlet];
        byte pin = forest.pin(pinned);
        forest.setPin(pinned, pin, forest.pinFlow(pinned) - pin * pull * step);
      }
    }

    /** Returns the change of the flow through the link above a place, for a unit of new flow. */
    private double rate(int k) {
      double share = outlet == Forest.NONE ? tree.values[k] * compliance : 1;
      return -pull * Forest.direction(tree.arcs[k]) * share;
    }

    /** Starts a walk through the places whose links feel the new force. */
    private int last() {
      return outlet == Forest.NONE ? tree.size - 1 : outlet;
    }

    private int before(int k) {
      return outlet == Forest.NONE ? k - 1 : tree.parents[k];
    }
  }
}
