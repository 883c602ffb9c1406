package org.lipfield.simulation.checkpoint;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lipfield.api.law.Split;
import org.lipfield.api.model.StateVariable;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.casefile.BoundaryDefinition;
import org.lipfield.lib.casefile.CaseDefinition;
import org.lipfield.lib.casefile.Commitments;
import org.lipfield.lib.casefile.MaterialDefinition;
import org.lipfield.lib.casefile.MeshDefinition;
import org.lipfield.lib.casefile.formula.Formula;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.Zone;

/**
 * Lists the facts of a {@link Fingerprint}. A key that was added after a release must add no fact
 * to a case that lacks it, or the checkpoints of that release would no longer resume.
 */
final class CaseFacts {
  private final BoundCase bound;
  private final CaseDefinition definition;
  private final Map<String, String> facts = new LinkedHashMap<>();

  CaseFacts(BoundCase bound) {
    this.bound = bound;
    definition = bound.definition();
  }

  Map<String, String> all() {
    facts.put("the mesh", Digests.of(bound.mesh()));
    addMesh(definition.mesh());
    addMaterials();
    for (Boundary boundary : bound.boundaries()) {
      facts.put("the boundary \"" + boundary.name() + "\"", Digests.of(boundary));
    }
    facts.put(
        "the order of the boundaries",
        bound.boundaries().stream().map(Boundary::name).toList().toString());
    facts.put("the set of initial cracks", Digests.of(Arrays.stream(bound.cracked())));
    facts.put("solver.constraint", bound.solver().constraint().key());
    if (bound.loads().hasGravity()) {
      facts.put("loading.gravity", Digests.of(Arrays.stream(bound.loads().gravity())));
    }
    definition
        .loading()
        .temperature()
        .ifPresent(given -> facts.put("loading.temperature", text(given)));
    definition.boundaries().forEach(this::addFormulas);
    addStates();
    addControl(bound.loading());
    return facts;
  }

  private void addMesh(MeshDefinition mesh) {
    for (String key : mesh.places().keys()) {
      switch (key) {
        case "file" -> {} // What it holds is a fact, whatever its name.
        case "hypothesis" -> facts.put("mesh.hypothesis", text(mesh.hypothesis()));
        case "thickness" -> facts.put("mesh.thickness", text(mesh.thickness()));
        case "integration" -> putIf(mesh.bBar(), "mesh.integration", "b-bar");
        case "resolution" ->
            facts.put("mesh.resolution", text(mesh.refinement().orElseThrow().resolution()));
        case "max_elements" -> {} // It only stops a run, which goes on once it is raised.
        default -> throw new IllegalStateException("the fingerprint does not know mesh." + key);
      }
    }
  }

  private void addMaterials() {
    addKeys("material.", definition.materials().get(0), false);
    definition.defaults().forEach((key, value) -> facts.put("material." + key, text(value)));
    int[] zoneIndex = bound.zoneIndex();
    for (int k = 1; k < definition.materials().size(); k++) {
      int zone = k;
      MaterialDefinition region = definition.materials().get(zone);
      facts.put(
          "the region \"" + region.name() + "\"",
          Digests.of(IntStream.range(0, zoneIndex.length).filter(e -> zoneIndex[e] == zone)));
      addKeys("region." + region.name() + ".", region, true);
    }
  }

  /** A default is no fact of the main material. It is of a region, which would inherit another. */
  private void addKeys(String prefix, MaterialDefinition material, boolean region) {
    for (String key : material.places().keys()) {
      String name = prefix + key;
      switch (key) {
        case "name", "on", "where" -> {} // What they select is a fact, however it is written.
        case "law" -> facts.put(name, material.law());
        case "model" ->
            putIf(region || !material.model().equals(Zone.ELASTIC), name, material.model());
        case "split" ->
            putIf(region || material.split() != Split.SPECTRAL, name, text(material.split()));
        case "mesh_correction" ->
            putIf(region || material.corrected(), name, String.valueOf(material.corrected()));
        case "damage" -> facts.put(name, String.valueOf(material.damages()));
        case "density" -> facts.put(name, text(material.density()));
        case "expansion" -> facts.put(name, text(material.expansion()));
        default -> facts.put(name, text(Objects.requireNonNull(material.values().get(key), name)));
      }
    }
  }

  /** A boundary's digest has what is proportional to the load. The rest is in its formulas. */
  private void addFormulas(BoundaryDefinition boundary) {
    for (int axis = 0; axis < boundary.imposed().size(); axis++) {
      addFormula(
          boundary,
          BoundaryDefinition.COMPONENTS.get(axis),
          boundary.imposed().get(axis).stream().toList());
    }
    addFormula(boundary, "traction", boundary.traction());
    addFormula(boundary, "force", boundary.force());
    addFormula(boundary, "pressure", boundary.pressure().stream().toList());
  }

  private void addFormula(BoundaryDefinition boundary, String key, List<Formula> components) {
    if (components.stream().anyMatch(each -> each.text().isPresent())) {
      List<String> texts = components.stream().map(CaseFacts::text).toList();
      facts.merge(
          key + " of the boundary \"" + boundary.name() + "\"",
          texts.size() == 1 ? texts.get(0) : texts.toString(),
          (a, b) -> a + " and " + b);
    }
  }

  private void addStates() {
    for (int zone = 0; zone < definition.commitments().size(); zone++) {
      List<StateVariable> state = definition.commitments().get(zone).state();
      putIf(
          !state.isEmpty(),
          "the state of the model of " + definition.materials().get(zone).name(),
          Commitments.describe(state));
    }
  }

  private void addControl(Loading loading) {
    if (loading instanceof Loading.Dynamic dynamic) {
      facts.put("the time between saved steps", text(dynamic.time(1)));
      facts.put(
          "dynamics.initial_velocity",
          Digests.of(Arrays.stream(dynamic.initialVelocity()).map(v -> (float) v)));
    } else if (loading instanceof Loading.Dissipation control) {
      facts.put("loading.control", "dissipation");
      facts.put("the sign of loading.to", control.limit() > 0 ? "+" : "-");
    } else {
      facts.put("loading.control", "load");
    }
  }

  private void putIf(boolean holds, String name, String value) {
    if (holds) {
      facts.put(name, value);
    }
  }

  /** A number in quotes is constant, and so is not the number. */
  private static String text(Formula formula) {
    return formula
        .text()
        .map(text -> '"' + text.replace(" ", "") + '"')
        .orElseGet(() -> text(formula.number()));
  }

  /** Writes 1 and 1.0 alike, and the same on any JVM. */
  private static String text(double number) {
    return new BigDecimal(number).round(new MathContext(15)).stripTrailingZeros().toPlainString();
  }

  /** Writes a choice as a case file does. */
  private static String text(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
