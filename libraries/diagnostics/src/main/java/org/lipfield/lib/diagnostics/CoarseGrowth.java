package org.lipfield.lib.diagnostics;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.topology.Domain;

/** Warns if damage grows in an element that is too large for l, or for its law. */
final class CoarseGrowth implements StepDiagnostic {
  /** The damage from which a coarse element is worth a warning. */
  private static final double NOTABLE = 0.1;

  private final PerMesh<List<Optional<Resolution>>> resolutions =
      new PerMesh<>(Resolution::ofZones);

  @Override
  public String headline() {
    return "damage grows where the mesh does not resolve the length l";
  }

  @Override
  public Optional<String> check(SolvedStep step) {
    BoundCase bound = step.bound();
    Domain domain = step.domain();
    double[] after = step.after();
    double[] ridges =
        IntStream.range(0, step.zones().size())
            .mapToDouble(zone -> resolvedRidge(step, zone))
            .toArray();
    // Refinement leaves large only those elements whose damage is nearly uniform: see EvenDamage.
    boolean refines = bound.definition().mesh().refinement().isPresent();
    IntPredicate coarse =
        e -> !refines && bound.length(e) < Resolution.coarsest(domain) * domain.size(e);
    IntToDoubleFunction ridge = e -> ridges[bound.zoneIndex()[e]];
    // Only the crest of a band needs elements as small as the ridge.
    IntPredicate blunt =
        e ->
            after[e] > 1 - ridge.applyAsDouble(e) / bound.length(e)
                && domain.size(e) > 2 * ridge.applyAsDouble(e);
    return IntStream.range(0, after.length)
        .filter(
            e ->
                after[e] > Math.max(step.before()[e], NOTABLE) && (coarse.test(e) || blunt.test(e)))
        .boxed()
        .max(Comparator.comparingDouble(e -> after[e]))
        .map(
            e ->
                ": near "
                    + domain.placeOfElement(e)
                    + ", "
                    + (coarse.test(e)
                        ? Resolution.lengthAdvice(domain, bound.length(e), domain.size(e))
                        : Resolution.ridgeAdvice(ridge.applyAsDouble(e), domain.size(e))));
  }

  /** Returns a narrow ridge of which {@link UnresolvedLength} does not warn, or else infinity. */
  private double resolvedRidge(SolvedStep step, int zone) {
    return Resolution.narrowRidge(step.zones().get(zone).material()).stream()
        .filter(
            ridge ->
                resolutions
                    .of(step.bound())
                    .get(zone)
                    .filter(h -> h.typical() <= ridge)
                    .isPresent())
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
