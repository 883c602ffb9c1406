package org.lipfield.lib.diagnostics;

import java.util.List;
import org.lipfield.api.law.Material;
import org.lipfield.lib.analysis.Solution;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.topology.Domain;

/**
 * A step, as a diagnostic sees it.
 *
 * @param bound the case on the mesh that the step was solved on
 * @param zones the materials that it was solved with
 * @param before the damage at its start, on that mesh
 * @param elasticError the estimated error in energy of its sound material, as a share
 */
public record SolvedStep(
    BoundCase bound, List<Zone> zones, double[] before, Solution solution, double elasticError) {
  /** The share of its stiffness below which an element's damage changes the answer. */
  private static final double WEAKENED = 0.5;

  /** Returns the damage at its end. */
  double[] after() {
    return solution.state().damage();
  }

  Domain domain() {
    return bound.domain();
  }

  Zone zone(int element) {
    return zones.get(bound.zoneIndex()[element]);
  }

  Material material(int element) {
    return zone(element).material();
  }

  /** Tells whether an element has lost enough of its stiffness to change the answer. */
  boolean isWeakened(int element) {
    return material(element).degradation(after()[element]) < WEAKENED;
  }
}
