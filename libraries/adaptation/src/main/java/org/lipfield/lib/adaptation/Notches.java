package org.lipfield.lib.adaptation;

import java.util.function.IntToDoubleFunction;
import org.lipfield.lib.analysis.Adaptation.Survey;
import org.lipfield.lib.topology.Facets;

/**
 * Finds where damage may start although no element shows it: where stress jumps between sound
 * neighbours. At the tip of a slit, an element of size h sees only √(l/h) of the stress that a band
 * would, so a jump is weighted by √(h/l). That finds a small flaw in a large body too.
 */
final class Notches {
  /** The weighted jump, over the strength, for which the mesh is changed. */
  private static final double URGENT = 0.45;

  /** That for which an element is halved, once the mesh is changed anyway. */
  private static final double NOTABLE = 0.3;

  /**
   * Near the strength, both shrink with the stress that is left, down to this share. A slit that is
   * one element long shows little jump, and would start its crack far too late.
   */
  private static final double NEAR_STRENGTH = 1.0 / 3;

  private final Elements elements;
  private final Survey survey;
  private final IntToDoubleFunction least;
  private final double[] utilisation;

  /** Takes the least size that each element may get. */
  Notches(Elements elements, Survey survey, IntToDoubleFunction least) {
    this.elements = elements;
    this.survey = survey;
    this.least = least;
    utilisation = survey.utilisation().get();
  }

  boolean areResolved() {
    for (int element = 0; element < elements.count(); element++) {
      if (hides(element, URGENT)) {
        return false;
      }
    }
    return true;
  }

  void demand(Demands demands) {
    for (int element = 0; element < elements.count(); element++) {
      if (hides(element, NOTABLE)) {
        demands.in(element, Math.max(elements.size(element) / 2, floor(element)));
      }
    }
  }

  private boolean hides(int element, double threshold) {
    if (survey.damage()[element] > 0 || !survey.materials().of(element).damages()) {
      return false;
    }
    double jump = 0;
    int[] zones = survey.materials().zoneIndex();
    for (int facet = 0; facet <= elements.dimension(); facet++) {
      int other = elements.facets().across(element, facet);
      if (other != Facets.NONE && survey.damage()[other] == 0 && zones[other] == zones[element]) {
        // Past the strength, damage itself will show where the crack is.
        jump =
            Math.max(
                jump,
                Math.abs(Math.min(utilisation[other], 1) - Math.min(utilisation[element], 1)));
      }
    }
    double enough =
        threshold * Math.min(1, Math.max(NEAR_STRENGTH, (1 - utilisation[element]) / URGENT));
    return jump * jump * Math.max(1, elements.size(element) / length(element)) > enough * enough
        && elements.exceeds(element, floor(element));
  }

  private double floor(int element) {
    return Math.max(Ridges.FLANK * length(element), least.applyAsDouble(element));
  }

  private double length(int element) {
    return survey.materials().of(element).material().length();
  }
}
