package org.lipfield.lib.casefile;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.lipfield.api.InputException;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.casefile.toml.TomlFile;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.Loads;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.model.SolverSettings;
import org.lipfield.lib.providers.InstalledProviders;
import org.lipfield.lib.topology.Domain;

/** Reads a case, and checks it against its mesh. */
public final class CaseFile {
  private static final List<String> TABLES =
      List.of(
          "mesh",
          "material",
          "region",
          "crack",
          "boundary",
          "loading",
          "dynamics",
          "solver",
          "output");

  private final Path file;
  private final InstalledProviders providers;
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Duration> timings = new LinkedHashMap<>();
  private long lapStart = System.nanoTime();

  private CaseFile(Path file, InstalledProviders providers) {
    this.file = file;
    this.providers = providers;
  }

  /**
   * Returns a case that can be run.
   *
   * @throws InputException at the first fault in the file, its overrides or its mesh
   */
  public static Case read(Path file, List<String> overrides, InstalledProviders providers) {
    return new CaseFile(file, providers).read(overrides);
  }

  private Case read(List<String> overrides) {
    Supplier<String> lawWish = providers.laws().selector(Optional.of(""), swap -> {})::wanted;
    Table top = TomlFile.read(file, overrides);
    if (top.keys().isEmpty()) {
      throw new InputException(
          file.toString(), "the case is empty", "Write one with: lipfield new DIR --mesh FILE");
    }
    top.allow(TABLES);

    top.table("output").allow(List.of("every"));
    top.table("output").byDefault("every", 1L).get("every").whole(1, Integer.MAX_VALUE);
    lap("case");

    MeshTable mesh =
        MeshTable.read(
            top.table("mesh"), file, InstalledProviders.all(providers.readers()), warnings::add);
    Domain domain = mesh.domain();
    Hypothesis hypothesis = mesh.hypothesis();
    lap("mesh");
    Loading loading =
        top.has("dynamics")
            ? DynamicsTable.read(top, domain)
            : LoadingTable.read(top.table("loading"));
    MaterialTables materials = new MaterialTables(top, hypothesis, providers);
    SolverSettings solver =
        SolverTable.read(top.table("solver"), domain.dimension(), loading, providers);
    List<MaterialDefinition> definitions = materials.definitions();
    warnings.addAll(new ModelLookup(providers.models()).warnings(definitions));
    int[] zoneIndex = Regions.assign(top.tables("region"), definitions, domain);
    IntPredicate damages = element -> definitions.get(zoneIndex[element]).damages();
    Materials zones = new Materials(materials.zones(), zoneIndex);
    if (loading instanceof Loading.Dissipation) {
      LoadingTable.requireDissipation(top.table("loading"), zones);
    }
    Loads loads = LoadTables.read(top, mesh, loading, zones, warnings::add);
    Locking.check(mesh, zones, warnings::add);
    int[] cracked = CrackTables.cut(top.tables("crack"), domain, definitions, zoneIndex);
    Map<String, Map<String, Double>> derived = Case.derive(zones, domain, warnings::add);
    lap("case");
    LipMesh damageable =
        Regions.restrict(LipMeshes.build(mesh, solver.constraint(), providers.builders()), damages);
    lap("lip_mesh");
    MeshCorrection.Corrected corrected =
        MeshCorrection.of(
            top, materials, zoneIndex, domain, damageable, hypothesis, loads.boundaries(), solver);
    if (loading instanceof Loading.Dynamic dynamic) {
      Model model =
          new Model(
              domain.mesh(),
              damageable,
              corrected.slopeLengths(),
              hypothesis,
              mesh.thickness(),
              mesh.bBar(),
              zones,
              loads,
              new double[zoneIndex.length]);
      derived.put(
          Case.DYNAMICS, DynamicsTable.timeSteps(top, dynamic, model, domain, warnings::add));
    }
    lap("case");
    return new Case(
        file,
        domain,
        corrected.lipMesh(),
        corrected.slopeLengths(),
        hypothesis,
        mesh.thickness(),
        mesh.bBar(),
        definitions,
        zoneIndex,
        loads,
        cracked,
        loading,
        solver,
        lawWish,
        top.toMap(),
        Collections.unmodifiableMap(derived),
        materials.zones().stream().map(Commitments::of).toList(),
        List.copyOf(warnings),
        timings);
  }

  private void lap(String phase) {
    long now = System.nanoTime();
    timings.merge(phase, Duration.ofNanos(now - lapStart), Duration::plus);
    lapStart = now;
  }
}
