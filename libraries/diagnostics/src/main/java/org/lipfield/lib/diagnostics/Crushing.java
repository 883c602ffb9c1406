package org.lipfield.lib.diagnostics;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lipfield.api.law.Material;
import org.lipfield.api.law.Split;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.text.Numbers;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Facets;

/**
 * Warns where a real material would crush, and the Rankine split stays elastic. Stress has no bound
 * at a notch or at the edge of a platen, so only a wide zone counts: one with an element from which
 * all of the material within 2l is compressed past its strength.
 */
final class Crushing implements StepDiagnostic {
  /** In lengths l: the width of a band. */
  private static final double REACH = 2;

  @Override
  public String headline() {
    return "the material would crush";
  }

  @Override
  public Optional<String> check(SolvedStep step) {
    double[] strengths = step.zones().stream().mapToDouble(Crushing::strength).toArray();
    int[] zoneOf = step.bound().zoneIndex();
    IndexSet relieved = new IndexSet(zoneOf.length);
    boolean[] crushed = new boolean[zoneOf.length];
    boolean any = false;
    for (int e = 0; e < zoneOf.length; e++) {
      if (Double.isFinite(strengths[zoneOf[e]])) {
        crushed[e] = isCompressed(step, e, strengths[zoneOf[e]]);
        any |= crushed[e];
        if (!crushed[e]) {
          relieved.add(e);
        }
      }
    }
    if (!any) {
      return Optional.empty();
    }
    spread(step, relieved, crushed);
    return IntStream.range(0, crushed.length)
        .filter(e -> crushed[e] && !relieved.contains(e))
        .mapToObj(
            e ->
                " near %s: a zone wider than the band is compressed past %s, which is strength_ratio times the tensile strength. The Rankine split is no model of crushing, so from this step on the body is too strong. End the loading sooner, or raise strength_ratio if the material bears that."
                    .formatted(
                        step.domain().placeOfElement(e), Numbers.brief(strengths[zoneOf[e]])))
        .findFirst();
  }

  /**
   * Returns the strength in compression, which is infinite for a zone that is not judged, as one
   * with no elastic range is not.
   */
  private static double strength(Zone zone) {
    Material material = zone.material();
    return zone.damages() && material.split() == Split.RANKINE && material.onsetStress() > 0
        ? material.values().getOrDefault("strength_ratio", 1.0) * material.onsetStress()
        : Double.POSITIVE_INFINITY;
  }

  private static boolean isCompressed(SolvedStep step, int element, double strength) {
    double[] stress = Arrays.copyOfRange(step.solution().stress(), 6 * element, 6 * element + 6);
    double bound = 0; // No principal stress exceeds it, and it spares most elements their angle.
    for (double component : stress) {
      bound += Math.abs(component);
    }
    return bound > strength && -Principal.of(stress).least() > strength;
  }

  /**
   * Adds the crushed elements that touch a relieved one or lie within reach of it. Each inherits
   * its source from a neighbour, so one pass serves all of them.
   */
  private static void spread(SolvedStep step, IndexSet relieved, boolean[] crushed) {
    Domain domain = step.domain();
    Facets facets = domain.facets();
    int[] source = IntStream.range(0, crushed.length).toArray();
    for (int k = 0; k < relieved.size(); k++) {
      int element = relieved.get(k);
      for (int facet = 0; facet < facets.count(element); facet++) {
        int next = facets.across(element, facet);
        if (next != Facets.NONE
            && crushed[next]
            && !relieved.contains(next)
            && (source[element] == element
                || domain.centre(next).distance(domain.centre(source[element]))
                    <= REACH * step.material(next).length())) {
          source[next] = source[element];
          relieved.add(next);
        }
      }
    }
  }
}
