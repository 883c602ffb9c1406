package org.lipfield.lib.model;

import org.lipfield.api.SolveException;
import org.lipfield.api.law.Material;
import org.lipfield.api.model.MaterialModel;

/**
 * Elements of one material.
 *
 * @param law the name of the material's damage law
 * @param modelName that of its constitutive model
 * @param damages false if the zone does not damage
 * @param density the mass of a unit of volume, or 0 if none was given
 * @param expansion the coefficient of linear thermal expansion, or 0 if none was given
 */
public record Zone(
    String name,
    String law,
    String modelName,
    MaterialModel model,
    boolean damages,
    double density,
    double expansion) {
  /** The name of the default model. */
  public static final String ELASTIC = "elastic";

  /** Returns the elasticity and the damage law. */
  public Material material() {
    return model.material();
  }

  /** Tells whether its model is the default. */
  public boolean isElastic() {
    return modelName.equals(ELASTIC);
  }

  /** Returns the failure of its model, given what it did, as in "threw X". */
  public SolveException fault(String what) {
    return new SolveException(
        "the model \"" + modelName + "\" " + what + ". Correct its bundle, or name another model.");
  }
}
