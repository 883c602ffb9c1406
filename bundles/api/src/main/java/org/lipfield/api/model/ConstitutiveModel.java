package org.lipfield.api.model;

import java.util.List;
import java.util.Map;
import org.lipfield.api.law.Material;
import org.lipfield.api.law.Parameter;
import org.lipfield.api.law.ParameterException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that gives a whole material: stress, tangent, history and what drives damage. A case
 * names it with {@code model}. It is called from any thread.
 *
 * <p>A model is written once, for the six components of a solid. {@link MaterialModel} fits it to
 * plane strain, plane stress and axisymmetry.
 */
@ConsumerType
public interface ConstitutiveModel {
  /** Returns its keys of {@code [material]}, beyond those of a {@link Material}. */
  List<Parameter> parameters();

  /**
   * Returns one material.
   *
   * @param material the isotropic elasticity, damage law and toughness that the case gives
   * @param values each of {@link #parameters}, in its range
   * @throws ParameterException if the values do not go together
   */
  Behaviour behaviour(Material material, Map<String, Double> values);

  /**
   * Tells whether it handles each hypothesis by itself. If so, its material and its points have the
   * components of the case, and not those of a solid.
   */
  default boolean handlesEveryHypothesis() {
    return false;
  }
}
