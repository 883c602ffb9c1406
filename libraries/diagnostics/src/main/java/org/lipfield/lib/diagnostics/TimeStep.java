package org.lipfield.lib.diagnostics;

import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.fem.StableStep;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.text.Numbers;

/** Gives the time step of a moving body, and warns if a few small elements set it. */
final class TimeStep implements CaseDiagnostic {
  private static final String GROUP = "dynamics";

  /** Remeshing pays when the rest of the mesh would allow a step so many times longer. */
  private static final double WORTH_REMESHING = 2;

  @Override
  public void check(BoundCase bound, Materials materials, CaseFindings findings) {
    if (!(bound.loading() instanceof Loading.Dynamic loading) || bound.stableStep().isEmpty()) {
      return;
    }
    StableStep stable = bound.stableStep().orElseThrow();
    double perSavedStep = loading.timeSteps(stable.step());
    findings.figure(GROUP, "stable_time_step", stable.step());
    findings.figure(GROUP, "time_step", loading.time(1) / perSavedStep);
    findings.figure(GROUP, "time_steps", perSavedStep * loading.steps());
    if (stable.typical() > WORTH_REMESHING * stable.step()
        && perSavedStep > 1
        && bound.definition().mesh().refinement().isEmpty()) {
      findings.warn(
          "element %s, near %s, sets the time step, which the rest of the mesh would allow to be %s times longer. Remesh there with no small or flat element."
              .formatted(
                  stable.element() + 1,
                  bound.domain().placeOfElement(stable.element()),
                  Numbers.brief(Math.floor(10 * stable.typical() / stable.step()) / 10)));
    }
  }
}
