package org.lipfield.api.linear;

/**
 * When an iteration on A x = b may stop. Its error e is measured by the energy eᵀ A e / 2, which is
 * how far xᵀ A x / 2 − bᵀ x lies above its minimum. A solver estimates that energy, and stops as
 * soon as either bound holds, or round-off allows no better.
 *
 * @param relative a bound on the error's energy norm, as a share of the first guess's; below 1
 * @param energy a bound on the error's energy
 */
public record Tolerance(double relative, double energy) {
  /** Checks the bounds. */
  public Tolerance {
    if (!(relative >= 0 && relative < 1 && energy >= 0)) {
      throw new IllegalArgumentException(
          "a tolerance needs 0 <= relative < 1 and energy >= 0, not %s and %s"
              .formatted(relative, energy));
    }
  }

  /** Returns a tolerance that is only relative. */
  public static Tolerance of(double relative) {
    return new Tolerance(relative, 0);
  }
}
