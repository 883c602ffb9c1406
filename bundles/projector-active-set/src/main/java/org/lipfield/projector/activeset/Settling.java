package org.lipfield.projector.activeset;

import org.lipfield.lib.numerics.IntList;

/**
 * The warm start. After the model has changed, it puts a tree where its forces balance, or on the
 * first side of the box that stops it, and cuts the links that would have to push. The pieces are
 * settled in turn. No flow is then negative, which is all that the dual method needs.
 */
final class Settling {
  /** A smaller move is round-off. */
  static final double STILL = 1e-14;

  private final Forest forest;
  private final QuadraticModel model;
  private final Positions positions;
  private final Tree tree;
  private final IntList pieces = new IntList();

  Settling(Forest forest, QuadraticModel model, Positions positions) {
    this.forest = forest;
    this.model = model;
    this.positions = positions;
    tree = new Tree(forest);
  }

  /** Lists the tree of a vertex, so that it can be modelled and then settled. */
  Tree list(int vertex) {
    tree.list(vertex);
    return tree;
  }

  /** Settles the tree that was listed last. */
  void settle() {
    pieces.clear();
    balance(place());
    for (int k = 0; k < pieces.size(); k++) {
      tree.list(pieces.get(k));
      balance(place());
    }
  }

  /** Moves the tree, and returns its pinned vertex, or else its heaviest. */
  private int place() {
    double[] shape = tree.values;
    double weight = 0;
    double force = 0;
    int heaviest = tree.vertices[0];
    int lowerStop = Forest.NONE;
    int upperStop = Forest.NONE;
    double leastShift = Double.NEGATIVE_INFINITY;
    double greatestShift = Double.POSITIVE_INFINITY;
    for (int k = 0; k < tree.size; k++) {
      int vertex = tree.vertices[k];
      int arc = tree.arcs[k];
      shape[k] =
          k == 0
              ? positions.at(vertex)
              : shape[tree.parents[k]] + Forest.direction(arc) * forest.rise(arc);
      weight += model.weight(vertex);
      force -= model.slope(vertex, shape[k]);
      heaviest = model.weight(vertex) > model.weight(heaviest) ? vertex : heaviest;
      // Among ties, the old pin is the likeliest to leave the flows as they were.
      double favour = forest.pin(vertex) == Forest.FREE ? 0 : STILL;
      forest.setPin(vertex, Forest.FREE, 0);
      if (model.lower(vertex) - shape[k] + favour > leastShift) {
        leastShift = model.lower(vertex) - shape[k] + favour;
        lowerStop = k;
      }
      if (model.upper(vertex) - shape[k] - favour < greatestShift) {
        greatestShift = model.upper(vertex) - shape[k] - favour;
        upperStop = k;
      }
    }
    double shift = force / weight;
    int anchor = heaviest;
    if (shift <= leastShift) {
      anchor = tree.vertices[lowerStop];
      shift = model.lower(anchor) - shape[lowerStop];
      forest.setPin(anchor, Forest.LOWER, 0);
    } else if (shift >= greatestShift) {
      anchor = tree.vertices[upperStop];
      shift = model.upper(anchor) - shape[upperStop];
      forest.setPin(anchor, Forest.UPPER, 0);
    }
    for (int k = 0; k < tree.size; k++) {
      int vertex = tree.vertices[k];
      double value = shape[k] + shift;
      if (Math.abs(value - positions.at(vertex)) > STILL) {
        positions.move(vertex, value);
      } else if (value < model.lower(vertex) - STILL || value > model.upper(vertex) + STILL) {
        positions.suspect(vertex);
      }
    }
    return anchor;
  }

  /**
   * Finds each flow as the force on the branch beyond it. Summing toward the anchor keeps the
   * round-off of a heavy term out of the flows of light ones.
   */
  private void balance(int anchor) {
    if (anchor != tree.vertices[0]) {
      tree.list(anchor);
    }
    double[] forces = tree.values;
    for (int k = 0; k < tree.size; k++) {
      forces[k] = -model.slope(tree.vertices[k], positions.at(tree.vertices[k]));
    }
    boolean whole = true;
    for (int k = tree.size - 1; k > 0; k--) {
      double flow = Forest.direction(tree.arcs[k]) * forces[k];
      if (flow < 0) {
        forest.cut(tree.arcs[k]);
        pieces.add(tree.vertices[k]);
        whole = false;
      } else {
        forest.setFlow(tree.arcs[k], flow);
        forces[tree.parents[k]] += forces[k];
      }
    }
    byte pin = forest.pin(anchor);
    forest.setPin(anchor, pin, Math.max(0, -pin * forces[0]));
    if (!whole) {
      pieces.add(anchor);
    }
  }
}
