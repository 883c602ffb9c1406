package org.lipfield.lib.diagnostics;

import org.lipfield.api.law.Material;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Zone;

/** Gives what follows from each material that can damage, under the name of its zone. */
final class MaterialFigures implements CaseDiagnostic {

  @Override
  public void check(BoundCase bound, Materials materials, CaseFindings findings) {

    for (Zone zone : materials.zones()) {
      if (zone.damages()) {
        Material material = zone.material();
        findings.figure(zone.name(), "Yc", material.yc());
        findings.figure(zone.name(), "Gc", material.gc());
        // Only an elastic material starts to damage at the stress that its law gives.
        if (zone.isElastic()) {
          findings.figure(zone.name(), "onset_stress", material.onsetStress());
        }
        Resolution.narrowRidge(material)
            .ifPresent(ridge -> findings.figure(zone.name(), "ridge_width", ridge));
      }
    }
  }
}
