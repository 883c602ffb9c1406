package org.lipfield.lib.diagnostics;

import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.Materials;

/** Warns of a load program whose steps are all the same. */
final class ConstantLoad implements CaseDiagnostic {

  @Override
  public void check(BoundCase bound, Materials materials, CaseFindings findings) {

    if (bound.loading() instanceof Loading.Program program
        && program.steps() > 1
        && !bound.loads().vary()) {
      findings.warn(
          "nothing changes with the load, so every step is the same. A value in quotes is taken as it is: write it with no quotes, or as \"0.1 * load\".");
    }
  }
}
