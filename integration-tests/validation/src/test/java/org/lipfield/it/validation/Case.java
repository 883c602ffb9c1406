package org.lipfield.it.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.RunOptions;

/** A case file with its overrides. */
record Case(Path file, List<String> overrides) {
  static Case example(String file) {
    return new Case(Folders.EXAMPLES.resolve(file), List.of());
  }

  /** Returns a case from this module's {@code cases} folder. */
  static Case own(String file) {
    return new Case(Folders.MODULE.resolve("cases").resolve(file), List.of());
  }

  Case with(String... settings) {
    return new Case(file, Stream.concat(overrides.stream(), Stream.of(settings)).toList());
  }

  /** Returns the case on a mesh from this module's {@code meshes} folder. */
  Case on(String mesh) throws IOException {
    Path packed = Folders.MODULE.resolve("meshes/" + mesh + ".msh.gz");
    Path plain = Files.createDirectories(Folders.TARGET.resolve("meshes")).resolve(mesh + ".msh");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
      Files.copy(in, plain, StandardCopyOption.REPLACE_EXISTING);
    }
    return with("mesh.file=" + plain);
  }

  /** Returns the case on a mesh that {@link Gmsh#mesh} makes. Only the full size may need Gmsh. */
  Case meshed(Path geometry, String options, Map<String, Double> numbers) throws IOException {
    return with("mesh.file=" + Gmsh.mesh(geometry, options, numbers));
  }

  /** Returns the case on a mesh of the geometry of the same name. */
  Case meshed() throws IOException {
    return meshed(Path.of(file.toString().replaceFirst("toml$", "geo")), "", Map.of());
  }

  Analysis load() {
    return Wiring.defaults().simulation().load(file, overrides);
  }

  /** Runs the case to its end, into the results folder of this name. */
  Solved solve(String name) {
    Analysis analysis = load();
    Path folder = Folders.TARGET.resolve("runs").resolve(name);
    Outcome outcome =
        analysis.run(RunOptions.into(folder).withExisting(RunOptions.Existing.OVERWRITE));
    assertEquals(Outcome.Status.COMPLETED, outcome.status(), name + ": " + outcome.message());
    System.out.println("Solved " + name + ": " + outcome.message());
    outcome.warnings().forEach(System.out::println);
    Mesh last = outcome.lastStep().orElseThrow().mesh();
    return new Solved(last, outcome.history(), outcome.warnings(), folder);
  }
}
