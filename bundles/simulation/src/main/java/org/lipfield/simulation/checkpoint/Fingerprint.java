package org.lipfield.simulation.checkpoint;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.model.StateVariable;
import org.lipfield.lib.casefile.Case;
import org.lipfield.lib.casefile.Commitments;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.Prescribed;

/**
 * The facts of a case that may not change when a run resumes, under the names that a user knows
 * them by. Names and values are part of the checkpoint's format.
 */
public record Fingerprint(Map<String, String> facts) {
  /** Starts a value that stands for arrays, and means nothing to a user. */
  private static final String DIGEST = "digest ";

  private static final String LAW = "material.law";

  /** Keys that select; what they select is a fact, however it is written. */
  private static final Set<String> SELECTORS = Set.of("file", "on", "where");

  /** Values that mean what a case without their key means. A region would inherit another. */
  private static final Map<String, Object> DEFAULTS =
      Map.of(
          "integration", "full", "split", "spectral", "mesh_correction", false, "model", "elastic");

  private static final Set<String> NOT_OF_A_LAW =
      Set.of("model", "split", "mesh_correction", "density", "expansion");

  /** Returns the facts of a case. */
  public static Fingerprint of(Case checked) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("the mesh", digest(checked.mesh()));
    for (String table : List.of("mesh", "material")) {
      addKeys(table, checked.settings().get(table), facts);
    }
    if (checked.settings().get("region") instanceof List<?> regions) {
      for (int k = 0; k < regions.size(); k++) {
        int zone = k + 1;
        String name = "region \"" + checked.definitions().get(zone).name() + "\"";
        int[] index = checked.zoneIndex();
        facts.put(
            "the " + name,
            digest(IntStream.range(0, index.length).filter(e -> index[e] == zone).asLongStream()));
        addKeys("region." + checked.definitions().get(zone).name(), regions.get(k), facts);
      }
    }
    checked
        .boundaries()
        .forEach(
            boundary -> facts.put("the boundary \"" + boundary.name() + "\"", digest(boundary)));
    facts.put(
        "the order of the boundaries",
        checked.boundaries().stream().map(Boundary::name).toList().toString());
    facts.put("the set of initial cracks", digest(Arrays.stream(checked.cracked()).asLongStream()));
    facts.put("solver.constraint", checked.solver().constraint().key());
    if (checked.loads().hasGravity()) {
      facts.put(
          "loading.gravity",
          digest(Arrays.stream(checked.loads().gravity()).mapToLong(Fingerprint::bits)));
    }
    if (checked.settings().get("loading") instanceof Map<?, ?> loading
        && loading.get("temperature") != null) {
      facts.put("loading.temperature", quoted(loading.get("temperature")));
    }
    addFormulas(checked.settings().get("boundary"), facts);
    for (int zone = 0; zone < checked.commitments().size(); zone++) {
      List<StateVariable> state = checked.commitments().get(zone).state();
      if (!state.isEmpty()) {
        facts.put(
            "the state of the model of " + checked.definitions().get(zone).name(),
            Commitments.describe(state));
      }
    }
    if (checked.loading() instanceof Loading.Dynamic dynamic) {
      facts.put("the time between saved steps", text(dynamic.time(1)));
      facts.put(
          "dynamics.initial_velocity",
          digest(Arrays.stream(dynamic.initialVelocity()).mapToLong(v -> bits((float) v))));
    } else {
      facts.put(
          "loading.control", checked.loading() instanceof Loading.Program ? "load" : "dissipation");
    }
    if (checked.loading() instanceof Loading.Dissipation control) {
      facts.put("the sign of loading.to", control.limit() > 0 ? "+" : "-");
    }
    return new Fingerprint(facts);
  }

  /**
   * Describes the first fact that differs in a later case.
   *
   * @param law the law that the run last had. A case may name it in place of the one it began with
   */
  Optional<String> change(Fingerprint later, String law) {
    boolean followsSwap = law.equals(later.facts.get(LAW)) && !law.equals(facts.get(LAW));
    Set<String> names = new LinkedHashSet<>(facts.keySet());
    names.addAll(later.facts.keySet());
    for (String name : names) {
      String was = facts.get(name);
      String now = later.facts.get(name);
      boolean ofTheLaw =
          name.equals(LAW)
              || (name.startsWith("material.")
                  && !NOT_OF_A_LAW.contains(name.substring(name.indexOf('.') + 1))
                  && (was == null || now == null));
      if (Objects.equals(was, now) || (followsSwap && ofTheLaw)) {
        continue;
      } else if (was == null || now == null) {
        return Optional.of(name + (was == null ? " was added" : " was removed"));
      }
      return Optional.of(
          name + " has changed" + (was.startsWith(DIGEST) ? "" : " from " + was + " to " + now));
    }
    return Optional.empty();
  }

  private static void addKeys(String prefix, @Nullable Object table, Map<String, String> facts) {
    if (table instanceof Map<?, ?> entries) {
      entries.forEach(
          (key, value) -> {
            if (!SELECTORS.contains(key.toString())
                && !key.equals("name")
                && (prefix.startsWith("region.") || !value.equals(DEFAULTS.get(key)))) {
              facts.put(prefix + "." + key, text(value));
            }
          });
    }
  }

  /** A boundary's digest has what is proportional to the load. The rest is in its formulas. */
  private static void addFormulas(@Nullable Object boundaries, Map<String, String> facts) {
    for (Object each : boundaries instanceof List<?> list ? list : List.of()) {
      Map<?, ?> table = (Map<?, ?>) each;
      Object name = table.get(table.containsKey("name") ? "name" : "on");
      for (String key : List.of("ux", "uy", "uz", "traction", "force", "pressure")) {
        Object value = table.get(key);
        if (value instanceof String
            || (value instanceof List<?> items
                && items.stream().anyMatch(String.class::isInstance))) {
          facts.merge(
              key + " of the boundary \"" + name + "\"", quoted(value), (a, b) -> a + " and " + b);
        }
      }
    }
  }

  /** A number in quotes is constant, and so is not the number. */
  private static String quoted(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(Fingerprint::quoted).toList().toString();
    }
    return value instanceof String formula ? '"' + formula.replace(" ", "") + '"' : text(value);
  }

  /** Writes 1 and 1.0 alike, and the same on any JVM. */
  private static String text(Object value) {
    if (value instanceof Number number) {
      return new BigDecimal(number.doubleValue())
          .round(new MathContext(15))
          .stripTrailingZeros()
          .toPlainString();
    }
    return value.toString();
  }

  private static String digest(Mesh mesh) {
    LongStream.Builder words = LongStream.builder();
    for (int node = 0; node < mesh.nodeCount(); node++) {
      for (int axis = 0; axis < mesh.dimension(); axis++) {
        words.add(bits(mesh.coordinate(node, axis)));
      }
    }
    for (int element = 0; element < mesh.elementCount(); element++) {
      words.add(mesh.cornerCount(element));
      for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
        words.add(mesh.node(element, corner));
      }
    }
    return digest(words.build());
  }

  private static String digest(Boundary boundary) {
    LongStream.Builder words = LongStream.builder().add(boundary.rigid() ? 1 : 0);
    boundary
        .imposed()
        .forEach(value -> words.add(bits(value.map(Fingerprint::first).orElse(Double.NaN))));
    Arrays.stream(boundary.nodes()).forEach(words::add);
    // Forces are sums, whose last bits differ from one version of Java to the next.
    for (int k = 0; k < boundary.nodes().length; k++) {
      for (Prescribed along : boundary.forces()) {
        words.add(bits((float) (along.constant()[k] + along.rate()[k])));
      }
    }
    return digest(words.build());
  }

  private static double first(Prescribed values) {
    return values.constant()[0] + values.rate()[0];
  }

  /** It guards against slips, not forgery, and spares each run the start of a security provider. */
  private static String digest(LongStream words) {
    long hash = 1;
    for (var each = words.iterator(); each.hasNext(); ) {
      hash = (hash ^ each.nextLong()) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 29;
    }
    return DIGEST + Long.toHexString(hash);
  }

  /** Adding 0 makes −0 and 0 one value. */
  private static long bits(double value) {
    return Double.doubleToLongBits(value + 0.0);
  }
}
