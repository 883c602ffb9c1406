package org.lipfield.api.model;

import java.util.List;
import org.lipfield.api.damage.Potential;
import org.lipfield.api.law.Material;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One material of a {@link ConstitutiveModel}. Many threads call it at once, so it keeps nothing
 * between calls: history belongs in {@link MaterialPoint#state}.
 */
@ConsumerType
public interface Behaviour {
  /**
   * How stress depends on strain. The simpler it is, the more work the solver saves. Unless it is
   * {@link #GENERAL}, each driving energy must grow as the square of strain.
   */
  enum Linearity {
    /** Stress is linear in strain at any damage, and there is no state. */
    LINEAR,
    /** It is linear with no damage, stress doubles when strain does, and there is no state. */
    SPLIT,
    /** Anything else. */
    GENERAL
  }

  /**
   * Takes a point from its state at the start of the step to its strain and damage. The sum of
   * {@code energy} and {@code plasticWork} must be convex in strain, with the stress as its
   * derivative.
   */
  void respond(MaterialPoint point);

  /** Returns the parts of {@link MaterialPoint#state}, in order. Each starts at 0. */
  default List<StateVariable> state() {
    return List.of();
  }

  /** Returns how stress depends on strain. */
  default Linearity linearity() {
    return Linearity.GENERAL;
  }

  /** Returns the length of {@link MaterialPoint#driving}. */
  default int drivingCount() {
    return 2;
  }

  /**
   * Returns the energy density as a function of damage. It must be convex in damage, affine in the
   * driving energies, and Yc h(d) where they are 0. By default it is that of {@link
   * Material#potential(double[], double[])}: g(d) driving[0] + g(βd) driving[1] + Yc h(d).
   *
   * @param material the one that this behaviour was made with
   * @param driving for each driving energy, its mean in each element. The potential must follow
   *     later changes of these arrays
   */
  default Potential potential(Material material, double[][] driving) {
    return material.potential(driving[0], driving[1]);
  }
}
