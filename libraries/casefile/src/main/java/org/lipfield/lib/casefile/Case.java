package org.lipfield.lib.casefile;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.Loads;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.model.SolverSettings;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.topology.Domain;

/**
 * A checked case. It names its laws and holds none, so it keeps no provider's classes alive.
 *
 * @param lipMesh joins only elements that can damage
 * @param slopeLengths the length that bounds the slope at each element: l, less any mesh correction
 * @param definitions the main material, then the regions
 * @param zoneIndex the position in {@code definitions} of each element's material
 * @param cracked the elements that initial cracks cut
 * @param lawWish the law that the configuration has named since the case was read, or an empty name
 * @param settings the case file with its overrides and defaults
 * @param derived what follows from each material, by the name of its definition
 * @param commitments what no swap may change, for each definition
 * @param timings what reading and checking took, by phase
 */
public record Case(
    Path file,
    Domain domain,
    LipMesh lipMesh,
    double[] slopeLengths,
    Hypothesis hypothesis,
    double thickness,
    boolean bBar,
    List<MaterialDefinition> definitions,
    int[] zoneIndex,
    Loads loads,
    int[] cracked,
    Loading loading,
    SolverSettings solver,
    Supplier<String> lawWish,
    Map<String, Object> settings,
    Map<String, Map<String, Double>> derived,
    List<Commitments> commitments,
    List<String> warnings,
    Map<String, Duration> timings) {

  /** The entry of {@code derived} that has the time step. */
  static final String DYNAMICS = "dynamics";

  /** Returns {@code derived} for other laws. */
  public Map<String, Map<String, Double>> derivedWith(Materials materials) {
    Map<String, Map<String, Double>> updated = new LinkedHashMap<>(derived);
    updated.putAll(derive(materials, domain, warning -> {}));
    return Collections.unmodifiableMap(updated);
  }

  /** Only an elastic material starts to damage at the stress that its law gives. */
  static Map<String, Map<String, Double>> derive(
      Materials materials, Domain domain, Consumer<String> warnings) {
    Map<String, Map<String, Double>> derived =
        new LinkedHashMap<>(
            Resolution.derive(materials.zones(), materials.zoneIndex(), domain, warnings));
    for (Zone zone : materials.zones()) {
      if (!zone.isElastic() && zone.damages()) {
        Map<String, Double> values =
            new LinkedHashMap<>(derived.getOrDefault(zone.name(), Map.of()));
        values.remove("onset_stress");
        derived.put(zone.name(), Collections.unmodifiableMap(values));
      }
    }
    return derived;
  }

  /** Returns the mesh. */
  public Mesh mesh() {
    return domain.mesh();
  }

  /** Returns the boundaries. */
  public List<Boundary> boundaries() {
    return loads.boundaries();
  }

  /** Returns l at an element. */
  public double length(int element) {
    return definitions.get(zoneIndex[element]).length();
  }

  /** Returns what the solver needs. */
  public Model model(Materials materials, double[] initialDamage) {
    return new Model(
        mesh(),
        lipMesh,
        slopeLengths,
        hypothesis,
        thickness,
        bBar,
        materials,
        loads,
        initialDamage);
  }
}
