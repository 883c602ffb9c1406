package org.lipfield.lib.casefile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.law.Material;
import org.lipfield.lib.casefile.correction.Layers;
import org.lipfield.lib.casefile.correction.SymmetryPlane;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.topology.Domain;

/**
 * Watches a run for cracks that dissipate more than the case intends. Where a crack goes is not
 * known before, and a symmetry plane or a coarse element that none reaches does no harm.
 */
public final class CrackWarnings {
  private static final String MIRRORED = "a crack runs along the symmetry boundary";
  private static final String COARSE =
      "a crack has reached elements too coarse for mesh_correction";

  /** The damage from which an element belongs to a crack. */
  private static final double CRACKED = 0.5;

  private final Case checked;
  private final Domain domain;
  private final Predicate<String> hasWarned;
  private final Consumer<String> warnings;
  private final List<SymmetryPlane> planes;
  private @Nullable Layers layers;

  /**
   * Prepares to watch one run.
   *
   * @param hasWarned tells whether the run has a warning that starts with some text
   */
  public CrackWarnings(Case checked, Predicate<String> hasWarned, Consumer<String> warnings) {
    this.checked = checked;
    this.hasWarned = hasWarned;
    this.warnings = warnings;
    domain = checked.domain();
    planes = SymmetryPlane.of(domain, checked.hypothesis(), checked.boundaries());
  }

  /** Judges a step by the damage before and after it. Each kind of warning is given once. */
  public void check(Materials materials, double[] before, double[] after) {
    for (SymmetryPlane plane : planes) {
      once(MIRRORED, () -> mirrored(plane, materials, before, after));
    }
    once(COARSE, () -> coarse(materials, before, after));
  }

  private void once(String start, Supplier<Optional<String>> rest) {
    if (!hasWarned.test(start)) {
      rest.get().ifPresent(text -> warnings.accept(start + text));
    }
  }

  private Optional<String> mirrored(
      SymmetryPlane plane, Materials materials, double[] before, double[] after) {
    return Arrays.stream(plane.crackAlong(domain, after))
        .filter(e -> after[e] > before[e] && !isMirrorCorrected(plane, materials, e))
        .mapToObj(
            e ->
                " \"%s\" near %s. The mirror doubles its broken layer, so it is tougher than in the whole body. %s, or model the whole body."
                    .formatted(
                        plane.name(),
                        domain.placeOfElement(e),
                        isCorrected(e)
                            ? "These elements are too coarse to correct that. Refine them"
                            : "Set mesh_correction = true"))
        .findFirst();
  }

  private boolean isMirrorCorrected(SymmetryPlane plane, Materials materials, int element) {
    return isCorrected(element)
        && layers()
            .along(plane, element)
            .mirrorShift(materials.of(element).material(), checked.slopeLengths()[element])
            .isPresent();
  }

  private Optional<String> coarse(Materials materials, double[] before, double[] after) {
    return IntStream.range(0, after.length)
        .filter(e -> after[e] > Math.max(before[e], CRACKED))
        .filter(e -> MeshCorrection.isCoarse(checked.slopeLengths()[e], checked.length(e)))
        .mapToObj(
            e -> {
              Material material = materials.of(e).material();
              return ", so it is too tough: %s. Refine to half of that along the crack, or raise length."
                  .formatted(
                      MeshCorrection.sizes(domain, e, layers().through(e).refinement(material)));
            })
        .findFirst();
  }

  private boolean isCorrected(int element) {
    return MeshCorrection.applies(checked.definitions().get(checked.zoneIndex()[element]));
  }

  private Layers layers() {
    if (layers == null) {
      layers = new Layers(domain, checked.lipMesh(), checked.solver().constraint());
    }
    return layers;
  }
}
