package org.lipfield.lib.diagnostics;

import java.util.List;
import java.util.Optional;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.text.Numbers;
import org.lipfield.lib.topology.Domain;

/** Gives l/h in each zone, and warns of an l that misfits the mesh or the body. */
final class UnresolvedLength implements CaseDiagnostic {
  /** An l of more than so many times the body's size is most likely in another unit. */
  private static final double LONGEST = 2;

  @Override
  public void check(BoundCase bound, Materials materials, CaseFindings findings) {
    List<Optional<Resolution>> resolutions = Resolution.ofZones(bound);
    for (int k = 0; k < resolutions.size(); k++) {
      Zone zone = materials.zones().get(k);
      Resolution finest = resolutions.get(k).orElse(null);
      if (finest != null) {
        findings.figure(zone.name(), "l/h", zone.material().length() / finest.typical());
        warning(zone, k == 0, finest, bound.domain()).ifPresent(findings::warn);
      }
    }
  }

  private static Optional<String> warning(
      Zone zone, boolean main, Resolution finest, Domain domain) {
    double length = zone.material().length();
    double ridge = Resolution.narrowRidge(zone.material()).orElse(Double.POSITIVE_INFINITY);
    String part = main ? "the mesh" : "the region \"" + zone.name() + "\"";
    if (length > LONGEST * domain.extent()) {
      return Optional.of(
          "the length l of %s is %s, but the body spans only %s, so damage cannot gather into a crack. Give length in the unit of the mesh."
              .formatted(
                  main ? "the material" : part,
                  Numbers.brief(length),
                  Numbers.brief(domain.extent())));
    } else if (finest.typical() > ridge) {
      return Optional.of(
          "%s does not resolve the law \"%s\": %s"
              .formatted(part, zone.law(), Resolution.ridgeAdvice(ridge, finest.typical())));
    } else if (length / finest.smallest() < Resolution.coarsest(domain)) {
      return Optional.of(
          "no part of %s resolves the length l: %s"
              .formatted(part, Resolution.lengthAdvice(domain, length, finest.typical())));
    }
    return Optional.empty();
  }
}
