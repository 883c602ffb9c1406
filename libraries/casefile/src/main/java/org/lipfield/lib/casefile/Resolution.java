package org.lipfield.lib.casefile;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lipfield.api.law.Material;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.text.Numbers;
import org.lipfield.lib.topology.Domain;

/** Compares the regularising length l with the element size h, and with the body. */
public final class Resolution {
  /** With fewer elements across l, the band is a staircase and the toughness follows the mesh. */
  private static final double COARSEST = 2;

  /** The same in a solid. The edges of a tetrahedron are a third longer than a mesher's size. */
  private static final double COARSEST_IN_SOLIDS = 1.5;

  /** An l of more than so many times the body's size is most likely in another unit. */
  private static final double LONGEST = 2;

  /** The damage from which a coarse element is worth a warning. */
  private static final double NOTABLE = 0.1;

  /** So many of the smallest elements may be slivers, and say nothing of the mesh. */
  private static final int SLIVERS = 20;

  /** A ridge of less than this share of l needs a finer mesh than l itself does. */
  private static final double NARROW = 0.34;

  private static final String RIDGE = "ridge_width";

  /** Starts the warning of {@link #ofGrowth}. */
  public static final String COARSE_GROWTH =
      "damage grows where the mesh does not resolve the length l";

  private Resolution() {}

  /** Returns what follows from each zone's material, and warns of an l that misfits the mesh. */
  static Map<String, Map<String, Double>> derive(
      List<Zone> zones, int[] zoneIndex, Domain domain, Consumer<String> warnings) {
    List<DoubleStream.Builder> sizes = zones.stream().map(zone -> DoubleStream.builder()).toList();
    for (int element = 0; element < zoneIndex.length; element++) {
      sizes.get(zoneIndex[element]).add(domain.size(element));
    }
    Map<String, Map<String, Double>> derived = new LinkedHashMap<>();
    for (int k = 0; k < zones.size(); k++) {
      Zone zone = zones.get(k);
      if (!zone.damages()) {
        continue;
      }
      Material material = zone.material();
      Map<String, Double> values = new LinkedHashMap<>();
      values.put("Yc", material.yc());
      values.put("Gc", material.gc());
      values.put("onset_stress", material.onsetStress());
      // The width in which h(1) would hold half of Gc. It is λl for the cohesive law.
      double ridge = material.gc() / (2 * material.dissipation(1));
      boolean narrow = ridge < NARROW * material.length();
      if (narrow) {
        values.put(RIDGE, ridge);
      }
      double[] sorted = sizes.get(k).build().sorted().toArray();
      if (sorted.length > 0) {
        values.put("l/h", material.length() / finest(sorted));
        double best = material.length() / sorted[Math.min(SLIVERS, sorted.length / 2)];
        String part = k == 0 ? "the mesh" : "the region \"" + zone.name() + "\"";
        if (material.length() > LONGEST * domain.extent()) {
          warnings.accept(
              "the length l of %s is %s, but the body spans only %s, so damage cannot gather into a crack. Give length in the unit of the mesh."
                  .formatted(
                      k == 0 ? "the material" : part,
                      Numbers.brief(material.length()),
                      Numbers.brief(domain.extent())));
        } else if (narrow && finest(sorted) > ridge) {
          warnings.accept(
              "%s does not resolve the law \"%s\": %s"
                  .formatted(part, zone.law(), ridgeAdvice(ridge, finest(sorted))));
        } else if (best < coarsest(domain)) {
          warnings.accept(
              "no part of "
                  + part
                  + " resolves the length l: "
                  + advice(domain, material.length(), finest(sorted)));
        }
      }
      derived.put(zone.name(), Collections.unmodifiableMap(values));
    }
    return Collections.unmodifiableMap(derived);
  }

  /** Returns a warning if damage grew in an element that is too large for l, or for its law. */
  public static Optional<String> ofGrowth(Case checked, double[] before, double[] after) {
    Domain domain = checked.domain();
    double[] ridges =
        checked.definitions().stream().mapToDouble(zone -> resolvedRidge(checked, zone)).toArray();
    IntPredicate coarse = e -> checked.length(e) < coarsest(domain) * domain.size(e);
    IntToDoubleFunction ridge = e -> ridges[checked.zoneIndex()[e]];
    // Only the crest of a band needs elements as small as the ridge.
    IntPredicate blunt =
        e ->
            after[e] > 1 - ridge.applyAsDouble(e) / checked.length(e)
                && domain.size(e) > 2 * ridge.applyAsDouble(e);
    return IntStream.range(0, after.length)
        .filter(e -> after[e] > Math.max(before[e], NOTABLE) && (coarse.test(e) || blunt.test(e)))
        .boxed()
        .max(Comparator.comparingDouble(e -> after[e]))
        .map(
            e ->
                COARSE_GROWTH
                    + ": near "
                    + domain.placeOfElement(e)
                    + ", "
                    + (coarse.test(e)
                        ? advice(domain, checked.length(e), domain.size(e))
                        : ridgeAdvice(ridge.applyAsDouble(e), domain.size(e))));
  }

  /** Returns a narrow ridge of which {@link #derive} has not warned, or else infinity. */
  private static double resolvedRidge(Case checked, MaterialDefinition zone) {
    Map<String, Double> derived = checked.derived().getOrDefault(zone.name(), Map.of());
    double ridge = derived.getOrDefault(RIDGE, 0.0);
    return zone.length() / derived.getOrDefault("l/h", 1.0) <= ridge
        ? ridge
        : Double.POSITIVE_INFINITY;
  }

  private static String ridgeAdvice(double ridge, double size) {
    return "h is %s, but the law puts its energy in a ridge of width %s, so a crack will be too tough. Use law = \"linear-softening\", which needs only l/h = 5, or refine to that width."
        .formatted(Numbers.brief(size), Numbers.brief(ridge));
  }

  /** Returns the median size in the finest part: the elements up to twice the smallest. */
  private static double finest(double[] sorted) {
    double limit = 2 * sorted[Math.min(SLIVERS, sorted.length / 2)];
    return sorted[(int) Arrays.stream(sorted).filter(size -> size <= limit).count() / 2];
  }

  private static double coarsest(Domain domain) {
    return domain.mesh().dimension() == 3 ? COARSEST_IN_SOLIDS : COARSEST;
  }

  private static String advice(Domain domain, double length, double size) {
    double aim = length / (domain.mesh().dimension() == 3 ? 3 : 5);
    return "l/h is %s, and the results depend on the mesh. Refine to h = %s along the crack, or raise length."
        .formatted(Numbers.brief(Math.floor(100 * length / size) / 100), Numbers.brief(aim));
  }
}
