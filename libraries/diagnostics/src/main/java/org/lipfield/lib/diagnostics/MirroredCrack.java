package org.lipfield.lib.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lipfield.lib.binding.CoarseElements;
import org.lipfield.lib.binding.correction.SymmetryPlane;

/**
 * Warns of a crack along a symmetry plane. Where a crack goes is not known before, and a plane that
 * none follows does no harm.
 */
final class MirroredCrack implements StepDiagnostic {
  private final PerMesh<List<SymmetryPlane>> planes =
      new PerMesh<>(
          bound -> SymmetryPlane.of(bound.domain(), bound.hypothesis(), bound.boundaries()));
  private final PerMesh<CoarseElements> coarse = new PerMesh<>(CoarseElements::new);

  @Override
  public String headline() {
    return "a crack runs along the symmetry boundary";
  }

  @Override
  public Optional<String> check(SolvedStep step) {
    return planes.of(step.bound()).stream()
        .flatMap(plane -> along(plane, step).stream())
        .findFirst();
  }

  private Optional<String> along(SymmetryPlane plane, SolvedStep step) {
    return Arrays.stream(plane.crackAlong(step.domain(), step.after()))
        .filter(e -> step.after()[e] > step.before()[e])
        .filter(e -> !coarse.of(step.bound()).correctsMirror(plane, e, step.material(e)))
        .mapToObj(
            e ->
                " \"%s\" near %s. The mirror doubles its broken layer, so it is tougher than in the whole body. %s, or model the whole body."
                    .formatted(
                        plane.name(),
                        step.domain().placeOfElement(e),
                        step.bound().material(e).correctsMesh()
                            ? "These elements are too coarse to correct that. Refine them"
                            : "Set mesh_correction = true"))
        .findFirst();
  }
}
