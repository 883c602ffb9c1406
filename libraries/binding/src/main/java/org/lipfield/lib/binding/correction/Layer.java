package org.lipfield.lib.binding.correction;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.lipfield.api.law.Material;

/**
 * The layer of elements that a crack breaks, and the stairs of damage on both sides of it.
 *
 * <p>With the slope bounded by 1/L, a unit of crack dissipates
 *
 * <pre>Yc [t h(1) + 2 δ Σ h(1 − k δ s / L)],  k = 1, 2, ...</pre>
 *
 * which tends to Yc [(t − δ) h(1) + 2 (L / s) ∫h] as the stairs get fine. The correction is the L
 * that makes this Gc.
 *
 * @param thickness t, the volume of the broken elements for each unit of crack
 * @param stair δ, the width of a stair
 * @param steepness s, the slope that the constraints allow over the one that they are given
 */
public record Layer(double thickness, double stair, double steepness) {
  /** The share of l below which no length is corrected. */
  public static final double SHORTEST = 0.5;

  /** The share of Gc that the broken elements alone may take. */
  private static final double HEAVIEST = 0.75;

  private static final int HALVINGS = 20;

  /** Returns the L at which a crack dissipates Gc, unless the layer is too thick. */
  public OptionalDouble slopeLength(Material material) {
    double shortest = SHORTEST * material.length();
    DoubleUnaryOperator excess =
        length -> dissipation(material, thickness, 1, length) - material.gc();
    return thickness * material.dissipation(1) > HEAVIEST * material.gc()
            || excess.applyAsDouble(shortest) >= 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(root(excess, shortest, 2 * material.length()));
  }

  /**
   * Returns how much farther from the first stair a layer on a symmetry plane must lie, unless it
   * is too thick. The mirror doubles the layer, and lower stairs make up for that.
   *
   * @param length L
   */
  public OptionalDouble mirrorShift(Material material, double length) {
    DoubleUnaryOperator excess =
        ridge -> dissipation(material, 2 * thickness, ridge, length) - material.gc();
    return excess.applyAsDouble(0) >= 0
        ? OptionalDouble.empty()
        : OptionalDouble.of((1 - root(excess, 0, 1)) * length / steepness);
  }

  /** Returns the factor, at most 1, by which the elements must shrink for there to be an L. */
  public double refinement(Material material) {
    return root(
        factor ->
            new Layer(factor * thickness, factor * stair, steepness).slopeLength(material).isEmpty()
                ? 1
                : -1,
        0,
        1);
  }

  /** Returns what a broken thickness dissipates, with stairs that lead down from a ridge. */
  private double dissipation(Material material, double broken, double ridge, double length) {
    double step = stair * steepness / length;
    double sum = 0;
    for (int k = 1; k * step < ridge; k++) {
      sum += material.dissipation(ridge - k * step);
    }
    return broken * material.dissipation(1) + 2 * stair * sum;
  }

  /** Bisects a rising function. */
  private static double root(DoubleUnaryOperator function, double from, double to) {
    double low = from;
    double high = to;
    for (int k = 0; k < HALVINGS; k++) {
      double middle = (low + high) / 2;
      if (function.applyAsDouble(middle) < 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }
}
