package org.lipfield.lib.casefile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lipfield.api.InputException;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.casefile.toml.TomlFile;
import org.lipfield.lib.casefile.toml.Value;
import org.lipfield.lib.meshreading.MeshFiles;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.SolverSettings;
import org.lipfield.lib.providers.InstalledProviders;
import org.lipfield.lib.text.Spelling;
import org.lipfield.lib.topology.Domain;

/** Reads a case. What needs no mesh is checked first, so that most slips are told at once. */
public final class CaseFile {
  private static final List<String> TABLES =
      List.of("mesh", "material", "region", "crack", "boundary", "loading", "solver", "output");
  private static final String PLANE_STRAIN = "plane-strain";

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
    Table meshTable = top.table("mesh");
    meshTable.allow(List.of("file", "hypothesis", "thickness"));
    Path meshFile = meshFile(meshTable.require("file", "\"plate.msh\"").get("file"));
    meshTable.byDefault("hypothesis", PLANE_STRAIN).byDefault("thickness", 1.0);
    String plane =
        meshTable.get("hypothesis").oneOf("hypothesis", List.of(PLANE_STRAIN, "plane-stress"));
    Hypothesis hypothesis =
        plane.equals(PLANE_STRAIN) ? Hypothesis.PLANE_STRAIN : Hypothesis.PLANE_STRESS;
    double thickness = meshTable.get("thickness").positive();
    MaterialTables materials = new MaterialTables(top, hypothesis, providers.laws());
    List<BoundaryTable> boundaryTables =
        top.tables("boundary").stream().map(BoundaryTable::read).toList();
    Loading loading = LoadingTable.read(top.table("loading"));
    SolverSettings solver = SolverTable.read(top.table("solver"), providers);
    top.table("output").allow(List.of("every"));
    top.table("output").byDefault("every", 1L).get("every").whole(1, Integer.MAX_VALUE);
    lap("case");

    Mesh mesh =
        MeshFiles.read(meshFile, InstalledProviders.all(providers.readers()), warnings::add);
    lap("mesh");
    LipMesh lipMesh = lipMesh(meshFile, mesh);
    lap("lip_mesh");

    Domain domain = new Domain(mesh);
    List<MaterialDefinition> definitions = materials.definitions();
    int[] zoneIndex = Regions.assign(top.tables("region"), definitions, domain);
    IntPredicate damages = element -> definitions.get(zoneIndex[element]).damages();
    if (loading instanceof Loading.Dissipation
        && IntStream.range(0, zoneIndex.length).noneMatch(damages)) {
      throw top.table("loading")
          .refusal(
              "control",
              "no element can damage, so nothing can be dissipated",
              "Use control = \"load\"");
    }
    List<Boundary> boundaries = Boundaries.bind(top, boundaryTables, domain, thickness);
    int[] cracked = CrackTables.cut(top.tables("crack"), domain, definitions, zoneIndex);
    Map<String, Map<String, Double>> derived =
        Resolution.derive(materials.zones(), zoneIndex, domain, warnings::add);
    LipMesh damageable = Regions.restrict(lipMesh, damages);
    double[] slopeLengths =
        MeshCorrection.slopeLengths(
            top,
            materials,
            zoneIndex,
            domain,
            damageable,
            hypothesis,
            boundaries,
            solver,
            warnings::add);
    lap("case");
    return new Case(
        file,
        domain,
        damageable,
        slopeLengths,
        hypothesis,
        thickness,
        definitions,
        zoneIndex,
        boundaries,
        cracked,
        loading,
        solver,
        lawWish,
        top.toMap(),
        derived,
        List.copyOf(warnings),
        timings);
  }

  private Path meshFile(Value given) {
    Path path;
    try {
      // A case written on Windows may separate folders with backslashes.
      path = file.resolveSibling(given.text().replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw given.refusal(
          "\"" + given.text() + "\" cannot name a file here: " + e.getReason(),
          "Rename the mesh, or run in a UTF-8 locale");
    }
    if (Files.notExists(path)) {
      throw given.refusal("there is no mesh file " + path, cureForMissing(path));
    }
    return path;
  }

  private String cureForMissing(Path path) {
    Path folder = path.toAbsolutePath().resolveSibling("");
    try (Stream<Path> siblings = Files.list(folder)) {
      List<String> extensions =
          InstalledProviders.all(providers.readers()).stream()
              .flatMap(r -> r.extensions().stream())
              .toList();
      List<String> meshes =
          siblings
              .map(sibling -> sibling.getFileName().toString())
              .filter(
                  name ->
                      extensions.contains(name.replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT)))
              .sorted()
              .toList();
      if (!meshes.isEmpty()) {
        return Spelling.suggest(path.getFileName().toString(), meshes);
      }
    } catch (IOException | UncheckedIOException e) {
      return "Check the folder; the path is relative to the case file";
    }
    return "Give its path relative to the case file";
  }

  private LipMesh lipMesh(Path meshFile, Mesh mesh) {
    if (mesh.dimension() != 2
        || mesh.elementCount() == 0
        || IntStream.range(0, mesh.elementCount())
            .map(mesh::cornerCount)
            .anyMatch(n -> n < 3 || n > 4)) {
      throw new InputException(
          meshFile.toString(),
          "this is not a plane mesh of triangles and quadrilaterals",
          "Mesh a 2D section");
    }
    try {
      return InstalledProviders.best(providers.builders()).build(mesh);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          meshFile.toString(), "the mesh has no Lip-mesh: " + e.getMessage(), "Repair the mesh");
    }
  }

  private void lap(String phase) {
    long now = System.nanoTime();
    timings.merge(phase, Duration.ofNanos(now - lapStart), Duration::plus);
    lapStart = now;
  }
}
