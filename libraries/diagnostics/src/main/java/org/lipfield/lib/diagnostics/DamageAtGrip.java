package org.lipfield.lib.diagnostics;

import java.util.Arrays;
import java.util.Optional;
import org.lipfield.lib.analysis.Solution;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.binding.Grips;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/** Warns of damage that starts at a point load or at the end of a clamp, as no real grip would. */
final class DamageAtGrip implements StepDiagnostic {

  @Override
  public String headline() {
    return "damage starts at a loaded or held node";
  }

  @Override
  public Optional<String> check(SolvedStep step) {
    return step.solution().origin().stream()
        .filter(element -> step.isWeakened(element) && !followsACrack(element, step))
        .boxed()
        .findFirst()
        .flatMap(
            origin ->
                Arrays.stream(around(origin, step))
                    .mapToObj(element -> gripAt(element, step))
                    .flatMap(Optional::stream)
                    .findFirst());
  }

  /** Refinement may since have cut the element in which damage started: any near one may be it. */
  private static int[] around(int origin, SolvedStep step) {
    BoundCase bound = step.bound();
    if (bound.ancestry().isEmpty()) {
      return new int[] {origin};
    }
    Domain domain = step.domain();
    IndexSet near = new IndexSet(step.after().length);
    near.add(origin);
    domain.flood(
        near,
        e ->
            step.isWeakened(e)
                && domain.centre(e).distance(domain.centre(origin)) < bound.length(origin));
    return near.drain();
  }

  private static Optional<String> gripAt(int element, SolvedStep step) {
    BoundCase bound = step.bound();
    Domain domain = step.domain();
    for (Boundary boundary : bound.boundaries()) {
      for (int corner = 0; corner < domain.mesh().cornerCount(element); corner++) {
        int node = domain.mesh().node(element, corner);
        if (Arrays.binarySearch(boundary.nodes(), node) >= 0
            && carries(node, step.solution(), domain.dimension())
            && Grips.singularNodes(bound, boundary).get(node)) {
          return Optional.of(
              " of \"%s\", near %s, %s keep that place sound with a [[region]] that has damage = false."
                  .formatted(
                      boundary.name(), domain.placeOfNode(node), causeAndCure(bound.loading())));
        }
      }
    }
    return Optional.empty();
  }

  /** A blow is no better spread over a plate: what breaks its face is the jump, or sticking. */
  private static String causeAndCure(Loading loading) {
    return loading instanceof Loading.Dynamic
        ? "where the stress depends on the mesh and on how suddenly the load comes. If that is a struck face, impose only its motion along the blow, so that it can slide, and ramp the blow with a formula in time. Otherwise"
        : "where the stress depends on the mesh. Spread the load over a plate, or";
  }

  /** Tells whether earlier damage rises from an element to a ridge that is l or more away. */
  private static boolean followsACrack(int element, SolvedStep step) {
    Domain domain = step.domain();
    double[] before = step.before();
    IndexSet uphill = new IndexSet(before.length);
    uphill.add(element);
    domain.flood(uphill, other -> before[other] > 0 && before[other] >= before[element]);
    Point start = domain.centre(element);
    return Arrays.stream(uphill.drain())
        .anyMatch(other -> domain.centre(other).distance(start) >= step.bound().length(element));
  }

  /** A node that only stops a rigid motion has no force, and concentrates no stress. */
  private static boolean carries(int node, Solution solution, int dimension) {
    double greatest = Arrays.stream(solution.forces()).map(Math::abs).max().orElse(0);
    return Arrays.stream(solution.forces(), dimension * node, dimension * (node + 1))
        .anyMatch(force -> Math.abs(force) > 1e-3 * greatest);
  }
}
