package org.lipfield.lib.topology.cracks;

import java.util.function.IntToDoubleFunction;
import org.lipfield.lib.topology.Domain;

/**
 * Measures the cracks in a damage field: their length in a plane, and their area in a solid. Damage
 * that has not broken adds nothing. Each object serves one thread.
 */
public sealed interface CrackSize permits CrackLength, CrackArea {
  /** The damage from which an element counts as broken. */
  double BROKEN = 0.95;

  /**
   * Prepares to measure fields on a body.
   *
   * @param length l at each element
   */
  static CrackSize of(Domain domain, IntToDoubleFunction length) {
    return domain.dimension() == 3 ? new CrackArea(domain) : new CrackLength(domain, length);
  }

  /** Returns the total length or area of the cracks. */
  double measure(double[] damage);
}
