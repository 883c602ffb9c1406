package org.lipfield.lib.diagnostics;

import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.model.Materials;

/** Judges a case before it runs. {@link CaseFindings} lists every one. */
interface CaseDiagnostic {
  /** Adds any warning or figure. */
  void check(BoundCase bound, Materials materials, CaseFindings findings);
}
