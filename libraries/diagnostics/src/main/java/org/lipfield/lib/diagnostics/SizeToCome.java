package org.lipfield.lib.diagnostics;

import java.util.Arrays;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.casefile.Refinement;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.text.Numbers;
import org.lipfield.lib.topology.Domain;

/** Says how large a refined mesh may get, and warns if one crack would not fit. */
final class SizeToCome implements CaseDiagnostic {
  private static final String GROUP = "refinement";

  /** The width, over l, that would hold the elements of a refined band if all were the finest. */
  private static final double WIDTH = 3;

  @Override
  public void check(BoundCase bound, Materials materials, CaseFindings findings) {
    Refinement settings = bound.definition().mesh().refinement().orElse(null);
    if (settings == null) {
      return;
    }
    Domain domain = bound.domain();
    boolean solid = domain.dimension() == 3;
    double length = materials.zones().get(0).material().length();
    double size = length / settings.resolution();
    double regular = solid ? size * size * size / Math.sqrt(72) : size * size * Math.sqrt(3) / 4;
    double density = WIDTH * length / regular;
    double across = bound.mesh().elementCount() + density * section(domain);
    findings.figure(GROUP, "ridge_element_size", size);
    findings.figure(
        GROUP, solid ? "elements_per_crack_area" : "elements_per_crack_length", density);
    findings.figure(GROUP, "elements_with_a_crack_across", Math.rint(across));
    if (across > settings.maxElements()) {
      findings.warn(
          "a crack across the body would need about %s elements, and the run stops at mesh.max_elements = %s. Raise that, or lower mesh.resolution, or raise length."
              .formatted(Numbers.brief(Math.rint(across)), settings.maxElements()));
    }
  }

  /** Returns the least section of the box round the body. */
  private static double section(Domain domain) {
    double[] extents = new double[domain.dimension()];
    Arrays.setAll(extents, axis -> domain.greatest(axis) - domain.least(axis));
    return Arrays.stream(extents).sorted().limit(extents.length - 1).reduce(1, (a, b) -> a * b);
  }
}
