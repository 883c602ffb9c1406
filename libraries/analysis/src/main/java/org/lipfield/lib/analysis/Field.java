package org.lipfield.lib.analysis;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A field of a {@link State}. It says where it lives, so that one transfer serves all. */
public enum Field {
  /** The displacement. */
  DISPLACEMENT(Location.NODE),
  /** The damage. */
  DAMAGE(Location.ELEMENT),
  /** Under dissipation control, the greatest force before this step. Failure is judged by it. */
  PEAK_FORCE(Location.BODY),
  /** The same where both forces and displacements grow: the greatest work for a unit of load. */
  PEAK_POWER(Location.BODY),
  /** In a heated body, the work that one more degree would do. */
  THERMAL_FORCE(Location.ELEMENT_TOTAL),
  /** Under gravity, the weight times the displacement: the potential energy that has been lost. */
  WEIGHT_WORK(Location.BODY),
  /** The history, where a material has one. */
  MATERIAL_STATE(Location.POINT),
  /** In dynamics, the velocity. */
  VELOCITY(Location.NODE),
  /** In dynamics, the kinetic energy. */
  KINETIC_ENERGY(Location.BODY),
  /** In dynamics, the work of supports, loads, weight and heat, summed over every time step. */
  EXTERNAL_WORK(Location.BODY),
  /** In dynamics, the energy of the initial velocity and cracks, which no work accounts for. */
  INITIAL_ENERGY(Location.BODY),
  /** In dynamics, the greatest energy so far. The balance of energy is judged by it. */
  PEAK_ENERGY(Location.BODY);

  /** Where the values of a field are. */
  public enum Location {
    /** A vector at each node. */
    NODE,
    /** One value in each element, which each part of the element has too. */
    ELEMENT,
    /** An integral over each element, which its parts share by volume. */
    ELEMENT_TOTAL,
    /** At each integration point, as many values as its material keeps. */
    POINT,
    /** One value for the whole body. */
    BODY
  }

  private final Location location;

  Field(Location location) {
    this.location = location;
  }

  /** Returns the field that a checkpoint stores under a key. */
  public static Optional<Field> withKey(String key) {
    return Arrays.stream(values()).filter(field -> field.key().equals(key)).findAny();
  }

  /** Returns where it lives. */
  public Location location() {
    return location;
  }

  /** Returns its name in a checkpoint, which is why no constant may be renamed. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
