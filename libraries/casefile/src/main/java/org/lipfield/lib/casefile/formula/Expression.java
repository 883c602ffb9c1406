package org.lipfield.lib.casefile.formula;

import org.lipfield.lib.topology.Point;

/**
 * A formula, ready to be evaluated from any thread.
 *
 * @param degree 0 if it does not depend on the load, 1 if it is affine in it, and 2 otherwise
 * @param local true if it depends on the position
 */
record Expression(Evaluator evaluator, int degree, boolean local) {
  interface Evaluator {
    double at(Point position, double load);
  }

  static Expression of(double number) {
    return new Expression((position, load) -> number, 0, false);
  }

  double at(Point position, double load) {
    return evaluator.at(position, load);
  }
}
