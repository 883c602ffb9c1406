package org.lipfield.lib.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.lipfield.api.law.Material;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.text.Numbers;
import org.lipfield.lib.topology.Domain;

/**
 * The size h of the elements in the finest part of a zone, and what a material asks of it.
 *
 * @param smallest that of the smallest element that is no sliver
 * @param typical the median among the elements of up to twice that
 */
record Resolution(double smallest, double typical) {
  /** With fewer elements across l, the band is a staircase and the toughness follows the mesh. */
  private static final double COARSEST = 2;

  /** The same in a solid. The edges of a tetrahedron are a third longer than a mesher's size. */
  private static final double COARSEST_IN_SOLIDS = 1.5;

  /** So many of the smallest elements may be slivers, and say nothing of the mesh. */
  private static final int SLIVERS = 20;

  /** A ridge of less than this share of l needs a finer mesh than l itself does. */
  private static final double NARROW = 0.34;

  /** Returns that of each zone, unless it has no element or cannot damage. */
  static List<Optional<Resolution>> ofZones(BoundCase bound) {
    List<DoubleStream.Builder> sizes =
        bound.definition().materials().stream().map(zone -> DoubleStream.builder()).toList();
    for (int element = 0; element < bound.zoneIndex().length; element++) {
      if (bound.material(element).damages()) {
        sizes.get(bound.zoneIndex()[element]).add(ridgeSize(bound, element));
      }
    }
    return sizes.stream().map(zone -> of(zone.build().sorted().toArray())).toList();
  }

  /** Returns the size that an element would have under a crack. */
  private static double ridgeSize(BoundCase bound, int element) {
    double size = bound.domain().size(element);
    return bound
        .definition()
        .mesh()
        .refinement()
        .map(settings -> Math.min(size, bound.length(element) / settings.resolution()))
        .orElse(size);
  }

  private static Optional<Resolution> of(double[] sorted) {
    if (sorted.length == 0) {
      return Optional.empty();
    }
    double smallest = sorted[Math.min(SLIVERS, sorted.length / 2)];
    int fine = (int) Arrays.stream(sorted).filter(size -> size <= 2 * smallest).count();
    return Optional.of(new Resolution(smallest, sorted[fine / 2]));
  }

  /**
   * Returns the width in which h(1) would hold half of Gc, if it is narrow beside l. It is λl for
   * the cohesive law.
   */
  static OptionalDouble narrowRidge(Material material) {
    double ridge = material.gc() / (2 * material.dissipation(1));
    return ridge < NARROW * material.length() ? OptionalDouble.of(ridge) : OptionalDouble.empty();
  }

  /** Returns the least l/h that resolves a band. */
  static double coarsest(Domain domain) {
    return domain.mesh().dimension() == 3 ? COARSEST_IN_SOLIDS : COARSEST;
  }

  static String lengthAdvice(Domain domain, double length, double size) {
    double aim = length / (domain.mesh().dimension() == 3 ? 3 : 5);
    return "l/h is %s, and the results depend on the mesh. Refine to h = %s along the crack, or raise length."
        .formatted(Numbers.brief(Math.floor(100 * length / size) / 100), Numbers.brief(aim));
  }

  static String ridgeAdvice(double ridge, double size) {
    return "h is %s, but the law puts its energy in a ridge of width %s, so a crack will be too tough. Use law = \"linear-softening\", which needs only l/h = 5, or refine to that width."
        .formatted(Numbers.brief(size), Numbers.brief(ridge));
  }
}
