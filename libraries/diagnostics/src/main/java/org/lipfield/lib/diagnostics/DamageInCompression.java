package org.lipfield.lib.diagnostics;

import java.util.List;
import java.util.Optional;
import org.lipfield.api.damage.Potential;
import org.lipfield.api.law.Material;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.model.Zone;

/**
 * Warns of crushing that a real specimen would not have. Growth is weighted by the square of
 * strain, so that damage which only keeps the slope does not count.
 */
final class DamageInCompression implements StepDiagnostic {
  /** Half of the damage in shear is in compression, which is the symmetric law's known answer. */
  private static final double MOSTLY = 2.0 / 3;

  @Override
  public String headline() {
    return "damage grows mostly in compression";
  }

  @Override
  public Optional<String> check(SolvedStep step) {
    BoundCase bound = step.bound();
    double[] before = step.before();
    double[] after = step.after();
    double[] strains = step.solution().strain();
    double[] temperature = bound.loads().temperature().at(step.solution().state().instant());
    List<Boolean> crushes = step.zones().stream().map(DamageInCompression::crushes).toList();
    double all = 0;
    double compressed = 0;
    int worst = -1;
    for (int e = 0; e < after.length; e++) {
      if (after[e] > before[e]) {
        double thermal = temperature.length == 0 ? 0 : step.zone(e).expansion() * temperature[e];
        double trace = 0;
        double square = 0;
        for (int k = 0; k < 6; k++) {
          double strain = strains[6 * e + k] - (k < 3 ? thermal : 0);
          trace += k < 3 ? strain : 0;
          square += (k < 3 ? 1 : 2) * strain * strain;
        }
        double weight = (after[e] - before[e]) * square * bound.lipMesh().measure(e);
        all += weight;
        if (trace < 0 && crushes.get(bound.zoneIndex()[e])) {
          compressed += weight;
          worst = worst < 0 || after[e] > after[worst] ? e : worst;
        }
      }
    }
    return compressed > MOSTLY * all && step.isWeakened(worst)
        ? Optional.of(
            ", near "
                + step.domain().placeOfElement(worst)
                + ", since this material is nearly as weak in compression as in tension. For concrete, rock, glass or ceramics, set split = \"star-convex\".")
        : Optional.empty();
  }

  /** Tells whether the energy of compression, ψ⁻, drives the damage of an elastic material. */
  private static boolean crushes(Zone zone) {
    Material material = zone.material();
    Potential unloadedAndSqueezed =
        material.potential(new double[2], new double[] {0, material.yc()});
    return zone.isElastic()
        && (material.isSymmetric()
            || unloadedAndSqueezed.slope(1, 0.5) < unloadedAndSqueezed.slope(0, 0.5));
  }
}
