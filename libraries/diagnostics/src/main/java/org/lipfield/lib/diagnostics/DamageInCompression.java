package org.lipfield.lib.diagnostics;

import java.util.List;
import java.util.Optional;
import org.lipfield.api.damage.Potential;
import org.lipfield.api.law.Material;
import org.lipfield.lib.model.Zone;

/** Warns of crushing that a real specimen would not have. */
final class DamageInCompression implements StepDiagnostic {
  /** Half of the damage in shear is in compression, which is the symmetric law's known answer. */
  private static final double MOSTLY = 2.0 / 3;

  @Override
  public String headline() {
    return "damage grows mostly in compression";
  }

  @Override
  public Optional<String> check(SolvedStep step) {
    List<Boolean> crushes = step.zones().stream().map(DamageInCompression::crushes).toList();
    int[] zoneOf = step.bound().zoneIndex();
    return Growth.placeOf(
            step,
            MOSTLY,
            (element, strain) ->
                strain[0] + strain[1] + strain[2] < 0 && crushes.get(zoneOf[element]))
        .map(
            place ->
                ", near "
                    + place
                    + ", since this material is nearly as weak in compression as in tension. For concrete, rock, glass or ceramics, set split = \"rankine\".");
  }

  /** Tells whether the energy of compression, ψ⁻, drives the damage of an elastic material. */
  static boolean crushes(Zone zone) {
    Material material = zone.material();
    Potential unloadedAndSqueezed =
        material.potential(new double[2], new double[] {0, material.yc()});
    return zone.isElastic()
        && (material.isSymmetric()
            || unloadedAndSqueezed.slope(1, 0.5) < unloadedAndSqueezed.slope(0, 0.5));
  }
}
