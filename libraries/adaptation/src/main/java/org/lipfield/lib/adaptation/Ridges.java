package org.lipfield.lib.adaptation;

import org.lipfield.api.law.Material;
import org.lipfield.lib.analysis.Adaptation.Survey;
import org.lipfield.lib.topology.Facets;

/**
 * The sizes that a band of damage needs. Its flanks are linear, so only its ridge needs small
 * elements: where d or √g is steep, h = 0.75 l √g, held between l / resolution and 0.45 l.
 */
final class Ridges {
  /** The strain of a band varies over about l √g, of which an element may take this share. */
  static final double SHARE = 0.75;

  /** The largest element of a flank, over l. Those near a tip are smaller, since it looks ahead. */
  static final double FLANK = 0.45;

  /** Half of the greatest slope, 1/l, counts as steep. */
  private static final double STEEP = 0.5;

  /** So does this jump between neighbours, which is all that coarse elements can show. */
  private static final double JUMP = 0.15;

  /** From this damage on, even a flat top is a ridge. */
  private static final double HIGH = 0.5;

  /**
   * From this damage on, the top of a band gets the finest size. A higher ridge could not be cut
   * without stiffening it, or widening it.
   */
  private static final double CREST = 0.25;

  /** Damage in a coarse element says little of where the crack is, so it shrinks by steps. */
  private static final double MOST_SHRINKING = 3;

  /** The mesh is refined as if growing damage were so many l nearer, to last many iterations. */
  private static final double AHEAD = 0.8;

  /** The same in a solid, where each l more costs far more elements. */
  private static final double AHEAD_IN_SOLIDS = 0.5;

  private final Elements elements;
  private final double resolution;
  private final Survey survey;

  Ridges(Elements elements, double resolution, Survey survey) {
    this.elements = elements;
    this.resolution = resolution;
    this.survey = survey;
  }

  /** Tells whether every element of the survey is small enough for its damage. */
  boolean areResolved() {
    for (int k = 0; k < candidates(); k++) {
      if (isTooLarge(candidate(k))) {
        return false;
      }
    }
    return true;
  }

  /** Asks for the sizes, ahead of the damage that is growing or has outgrown its elements. */
  void demand(Demands demands) {
    for (int element : survey.moved()) {
      if (isInABand(element)) {
        demand(element, demands);
      }
    }
    for (int k = 0; k < candidates(); k++) {
      if (isTooLarge(candidate(k))) {
        demand(candidate(k), demands);
      }
    }
  }

  private void demand(int element, Demands demands) {
    demands.around(
        element,
        Math.max(wanted(element), elements.size(element) / MOST_SHRINKING),
        (elements.dimension() == 3 ? AHEAD_IN_SOLIDS : AHEAD) * material(element).length());
  }

  private int candidates() {
    return survey.whole() ? elements.count() : survey.moved().length;
  }

  private int candidate(int k) {
    return survey.whole() ? k : survey.moved()[k];
  }

  private boolean isTooLarge(int element) {
    return survey.damage()[element] > 0
        && elements.exceeds(element, material(element).length() / resolution)
        && elements.exceeds(element, wanted(element))
        && isInABand(element);
  }

  private double wanted(int element) {
    double share = isACrest(element) ? 0 : Math.min(SHARE * rootOfG(element), FLANK);
    return material(element).length() * Math.max(1 / resolution, share);
  }

  private boolean isACrest(int element) {
    double damage = survey.damage()[element];
    boolean highest = damage >= CREST;
    for (int facet = 0; highest && facet <= elements.dimension(); facet++) {
      int other = elements.facets().across(element, facet);
      highest = other == Facets.NONE || survey.damage()[other] <= damage;
    }
    return highest;
  }

  private boolean isInABand(int element) {
    double damage = survey.damage()[element];
    if (damage == 0 || damage >= HIGH) {
      return damage > 0;
    }
    double root = rootOfG(element);
    for (int facet = 0; facet <= elements.dimension(); facet++) {
      int other = elements.facets().across(element, facet);
      if (other != Facets.NONE && survey.materials().of(other).damages()) {
        double jump =
            Math.max(Math.abs(survey.damage()[other] - damage), Math.abs(rootOfG(other) - root));
        double distance = elements.centre(element).distance(elements.centre(other));
        if (jump > Math.min(JUMP, STEEP * distance / material(element).length())) {
          return true;
        }
      }
    }
    return false;
  }

  private double rootOfG(int element) {
    return Math.sqrt(material(element).degradation(survey.damage()[element]));
  }

  private Material material(int element) {
    return survey.materials().of(element).material();
  }
}
