package org.lipfield.simulation.run;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lipfield.api.law.Material;
import org.lipfield.lib.analysis.Solution;
import org.lipfield.lib.casefile.Case;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/** Warns, once each, of damage that a real specimen would not have: crushing, and tearing grips. */
final class CrushingWarnings {
  private static final String COMPRESSION = "damage grows mostly in compression";
  private static final String GRIP = "damage starts at a loaded or held node";

  /** Half of the damage in shear is in compression, which is the symmetric law's known answer. */
  private static final double MOSTLY = 2.0 / 3;

  /** The share of its stiffness below which an element's damage changes the answer. */
  private static final double NOTABLE = 0.5;

  private final Case checked;
  private final Domain domain;
  private final RunLog log;

  CrushingWarnings(Case checked, RunLog log) {
    this.checked = checked;
    domain = checked.domain();
    this.log = log;
  }

  void check(Materials materials, double[] before, Solution solution) {
    if (!log.hasWarned(COMPRESSION)) {
      checkCompression(materials, before, solution);
    }
    if (!log.hasWarned(GRIP)) {
      solution.origin().ifPresent(element -> checkOrigin(element, materials, before, solution));
    }
  }

  /**
   * Growth is weighted by the square of strain, so that damage which only keeps the slope is not.
   */
  private void checkCompression(Materials materials, double[] before, Solution solution) {
    double[] after = solution.state().damage();
    double[] temperature = checked.loads().temperature().at(solution.state().instant());
    double all = 0;
    double compressed = 0;
    int worst = -1;
    for (int e = 0; e < after.length; e++) {
      if (after[e] > before[e]) {
        double thermal = temperature.length == 0 ? 0 : materials.of(e).expansion() * temperature[e];
        double trace = 0;
        double square = 0;
        for (int k = 0; k < 6; k++) {
          double strain = solution.strain()[6 * e + k] - (k < 3 ? thermal : 0);
          trace += k < 3 ? strain : 0;
          square += (k < 3 ? 1 : 2) * strain * strain;
        }
        double weight = (after[e] - before[e]) * square * checked.lipMesh().measure(e);
        all += weight;
        if (trace < 0
            && materials.of(e).isElastic()
            && materials.of(e).material().values().getOrDefault("beta", 0.0) > 0) {
          compressed += weight;
          worst = worst < 0 || after[e] > after[worst] ? e : worst;
        }
      }
    }
    if (compressed > MOSTLY * all && isNotable(materials.of(worst).material(), after[worst])) {
      log.warn(
          COMPRESSION
              + ", near "
              + domain.placeOfElement(worst)
              + ", since this material is nearly as weak in compression as in tension. For concrete, rock, glass or ceramics, set split = \"star-convex\".");
    }
  }

  private void checkOrigin(int element, Materials materials, double[] before, Solution solution) {
    if (!isNotable(materials.of(element).material(), solution.state().damage()[element])
        || followsACrack(element, before)) {
      return;
    }
    for (Boundary boundary : checked.boundaries()) {
      for (int corner = 0; corner < domain.mesh().cornerCount(element); corner++) {
        int node = domain.mesh().node(element, corner);
        if (Arrays.binarySearch(boundary.nodes(), node) >= 0
            && carries(node, solution)
            && (isSmall(boundary, checked.length(element)) || endsAClamp(boundary, node))) {
          log.warn(
              "%s of \"%s\", near %s, %s keep that place sound with a [[region]] that has damage = false."
                  .formatted(GRIP, boundary.name(), domain.placeOfNode(node), causeAndCure()));
          return;
        }
      }
    }
  }

  /** A blow is no better spread over a plate: what breaks its face is the jump, or sticking. */
  private String causeAndCure() {
    return checked.loading() instanceof Loading.Dynamic
        ? "where the stress depends on the mesh and on how suddenly the load comes. If that is a struck face, impose only its motion along the blow, so that it can slide, and ramp the blow with a formula in time. Otherwise"
        : "where the stress depends on the mesh. Spread the load over a plate, or";
  }

  /** Tells whether earlier damage rises from an element to a ridge that is l or more away. */
  private boolean followsACrack(int element, double[] before) {
    IndexSet uphill = new IndexSet(before.length);
    uphill.add(element);
    domain.flood(uphill, other -> before[other] > 0 && before[other] >= before[element]);
    Point start = domain.centre(element);
    return Arrays.stream(uphill.drain())
        .anyMatch(other -> domain.centre(other).distance(start) >= checked.length(element));
  }

  /** A node that only stops a rigid motion has no force, and concentrates no stress. */
  private boolean carries(int node, Solution solution) {
    double greatest = Arrays.stream(solution.forces()).map(Math::abs).max().orElse(0);
    int dimension = domain.dimension();
    return Arrays.stream(solution.forces(), dimension * node, dimension * (node + 1))
        .anyMatch(force -> Math.abs(force) > 1e-3 * greatest);
  }

  /**
   * Tells whether a boundary is a point, or in a solid a line, at the scale of l and of the body.
   */
  private boolean isSmall(Boundary boundary, double length) {
    double small = Math.min(length, domain.extent() / 20);
    long longAxes =
        IntStream.range(0, domain.dimension())
            .mapToObj(
                axis ->
                    Arrays.stream(boundary.nodes())
                        .mapToDouble(n -> domain.node(n).along(axis))
                        .summaryStatistics())
            .filter(span -> span.getMax() - span.getMin() > small)
            .count();
    return longAxes < domain.dimension() - 1;
  }

  /** Tells whether a boundary holds a node along every axis, and the surface goes on beyond it. */
  private boolean endsAClamp(Boundary boundary, int node) {
    return (boundary.rigid() || IntStream.range(0, domain.dimension()).allMatch(boundary::holds))
        && domain.facets().boundary().stream()
            .map(facet -> domain.facets().nodes(facet.element(), facet.number()))
            .filter(nodes -> Arrays.stream(nodes).anyMatch(corner -> corner == node))
            .flatMapToInt(Arrays::stream)
            .anyMatch(corner -> Arrays.binarySearch(boundary.nodes(), corner) < 0);
  }

  private static boolean isNotable(Material material, double damage) {
    return material.degradation(damage) < NOTABLE;
  }
}
