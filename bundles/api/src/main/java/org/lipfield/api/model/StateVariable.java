package org.lipfield.api.model;

import java.util.List;

/**
 * A part of a material's history.
 *
 * @param name its name in results
 * @param size its number of components. Six are shown as a tensor: xx, yy, zz, xy, yz, xz
 */
public record StateVariable(String name, int size) {
  /** Checks the name and the size. */
  public StateVariable {
    if (!name.matches("[A-Za-z]\\w*") || size < 1) {
      throw new IllegalArgumentException(
          "a state variable needs a name of letters, digits and _, and a size of at least 1");
    } else if (List.of("damage", "strain", "stress", "displacement", "velocity").contains(name)) {
      throw new IllegalArgumentException("results already have a field named " + name);
    }
  }
}
