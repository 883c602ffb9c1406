package org.lipfield.lib.diagnostics;

import java.util.Arrays;
import java.util.Optional;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.binding.Grips;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/**
 * Warns of a point load that would start a crack, if refinement did not leave its elements large.
 * It would once the stress under it passes the strength at the distance l.
 */
final class HiddenPointLoad implements StepDiagnostic {
  /** A force within 45° of the inward direction presses, and leaves little tension. */
  private static final double PRESSING = Math.sqrt(0.5);

  @Override
  public String headline() {
    return "a point load would crack a finer mesh";
  }

  @Override
  public Optional<String> check(SolvedStep step) {
    BoundCase bound = step.bound();
    if (bound.definition().mesh().refinement().isEmpty()) {
      return Optional.empty();
    }
    return bound.boundaries().stream()
        .filter(boundary -> Grips.isSmall(boundary, bound) && isHidden(boundary, step))
        .findFirst()
        .map(
            boundary ->
                ": that of \"%s\", near %s, where mesh.resolution leaves the elements large. Spread the load over a plate as wide as the real one, or keep that place sound with a [[region]] that has damage = false."
                    .formatted(boundary.name(), step.domain().placeOfNode(boundary.nodes()[0])));
  }

  private static boolean isHidden(Boundary boundary, SolvedStep step) {
    Domain domain = step.domain();
    IndexSet under = new IndexSet(step.after().length);
    Point force = new Point(0, 0);
    Point inward = new Point(0, 0);
    for (int node : boundary.nodes()) {
      force = force.plus(forceAt(node, step));
      IndexSet own = new IndexSet(step.after().length);
      domain.facets().incidence().collect(node, own);
      for (int element : own.drain()) {
        under.add(element);
        inward = inward.plus(domain.centre(element).minus(domain.node(node)));
      }
    }
    boolean presses = force.dot(inward) > PRESSING * force.norm() * inward.norm();
    double size = force.norm();
    int[] elements = under.drain();
    return Arrays.stream(elements).noneMatch(step::isWeakened)
        && Arrays.stream(elements)
            .anyMatch(
                e ->
                    step.zone(e).damages()
                        && domain.size(e) > step.bound().length(e)
                        && (!presses || DamageInCompression.crushes(step.zone(e)))
                        && size * unitStress(boundary, step.bound(), step.bound().length(e))
                            > step.material(e).onsetStress());
  }

  /**
   * Returns the stress at a distance under a unit force: Flamant's for a line, 2 / π r for each
   * unit of its length, but no more than Boussinesq's for a point, 3 / 2π r².
   */
  private static double unitStress(Boundary boundary, BoundCase bound, double distance) {
    Domain domain = bound.domain();
    double ofLine = 2 / (Math.PI * distance);
    double ofPoint = 3 / (2 * Math.PI * distance * distance);
    if (bound.hypothesis() == Hypothesis.SOLID) {
      return Math.min(ofPoint, ofLine / domain.diagonal(boundary.nodes()));
    } else if (bound.hypothesis() == Hypothesis.AXISYMMETRIC) {
      double radius = Math.abs(domain.node(boundary.nodes()[0]).x());
      return Math.min(ofPoint, ofLine / (2 * Math.PI * radius));
    }
    return ofLine / bound.definition().mesh().thickness();
  }

  private static Point forceAt(int node, SolvedStep step) {
    int dimension = step.domain().dimension();
    double[] forces = step.solution().forces();
    int at = dimension * node;
    return new Point(forces[at], forces[at + 1], dimension == 3 ? forces[at + 2] : 0);
  }
}
