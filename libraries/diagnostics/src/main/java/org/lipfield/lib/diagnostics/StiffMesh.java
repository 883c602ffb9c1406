package org.lipfield.lib.diagnostics;

import java.util.Optional;
import org.lipfield.lib.model.Loading;

/** Warns if the estimated error of the elastic field is large, so that the body is too stiff. */
final class StiffMesh implements StepDiagnostic {
  /** The error in energy from which forces are off by more than a laboratory's scatter. */
  private static final double LARGE = 0.1;

  @Override
  public String headline() {
    return "the mesh is too coarse for the elastic field";
  }

  /**
   * The front of a wave is a jump, whose error no mesh removes and which stiffens nothing. Nor does
   * the elastic energy set the force of a body that has spent more in plastic flow.
   */
  @Override
  public Optional<String> check(SolvedStep step) {
    if (step.elasticError() < LARGE
        || step.bound().loading() instanceof Loading.Dynamic
        || step.solution().fields().plasticWork() > step.solution().elasticEnergy()) {
      return Optional.empty();
    }
    return Optional.of(
        ": its error in energy is about %d%%, so the body is too stiff by that much or more. %s"
            .formatted(
                Math.round(100 * step.elasticError()),
                step.bound().definition().mesh().refinement().isPresent()
                    ? "Elements stay larger than l / resolution, and large at a point load. Raise mesh.resolution, or spread the load over a plate."
                    : "Set mesh.resolution, or refine where the stress varies, with several elements through whatever bends."));
  }
}
