package org.lipfield.api.law;

import org.osgi.annotation.versioning.ConsumerType;

/** A function of damage, with two derivatives. It is called from several threads at once. */
@ConsumerType
public interface Curve {
  /** Returns the value. */
  double value(double damage);

  /** Returns the first derivative. */
  double slope(double damage);

  /** Returns the second derivative. */
  double curvature(double damage);

  /** Returns the polynomial with these coefficients, from the constant term up. */
  static Curve polynomial(double... coefficients) {
    return new Polynomial(coefficients.clone());
  }
}
