package org.lipfield.api.damage;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A convex function of one variable at each vertex of a Lip-mesh: the energy density of an element
 * as a function of its damage, at fixed strain. Its unit is free.
 *
 * <p>It is called from several threads at once, and only with damage between 0 and 1.
 */
@ConsumerType
public interface Potential {
  /** Returns the number of vertices. */
  int size();

  /** Returns the function's value. Only differences of values at one vertex matter. */
  double value(int vertex, double damage);

  /** Returns the first derivative with respect to damage. */
  double slope(int vertex, double damage);

  /** Returns the second derivative, which is never negative. */
  double curvature(int vertex, double damage);
}
