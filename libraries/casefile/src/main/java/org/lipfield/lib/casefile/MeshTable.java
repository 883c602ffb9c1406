package org.lipfield.lib.casefile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lipfield.api.InputException;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.mesh.MeshReader;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.casefile.toml.Value;
import org.lipfield.lib.fem.AxisOfRevolution;
import org.lipfield.lib.meshreading.MeshFiles;
import org.lipfield.lib.text.Numbers;
import org.lipfield.lib.text.Spelling;
import org.lipfield.lib.topology.Domain;

/**
 * {@code [mesh]}, with the mesh that it names.
 *
 * @param thickness that of a plane body, and 1 for a solid or a whole ring
 */
record MeshTable(Path file, Domain domain, Hypothesis hypothesis, double thickness, boolean bBar) {
  private static final List<String> HYPOTHESES =
      List.of("plane-strain", "plane-stress", "axisymmetric", "solid");

  static MeshTable read(
      Table table, Path caseFile, List<MeshReader> readers, Consumer<String> warnings) {
    table.allow(List.of("file", "hypothesis", "thickness", "integration"));
    Path file = find(table.require("file", "\"plate.msh\"").get("file"), caseFile, readers);
    List<String> ofReader = new ArrayList<>();
    Domain domain = domain(file, MeshFiles.read(file, readers, ofReader::add));
    Hypothesis hypothesis = hypothesis(table, domain);
    // A reader that meets axisymmetric elements asks for this hypothesis, which the case may have.
    ofReader.removeIf(
        text ->
            hypothesis == Hypothesis.AXISYMMETRIC
                && text.contains("hypothesis = \"axisymmetric\""));
    ofReader.forEach(warnings);
    boolean plane = hypothesis == Hypothesis.PLANE_STRAIN || hypothesis == Hypothesis.PLANE_STRESS;
    if (!plane && table.has("thickness")) {
      throw table.refusal(
          "thickness",
          (hypothesis == Hypothesis.SOLID ? "a solid" : "an axisymmetric body")
              + " has no thickness",
          "Remove it: forces and energies are those of the whole body");
    }
    double thickness = plane ? table.byDefault("thickness", 1.0).get("thickness").positive() : 1;
    boolean bBar =
        table.has("integration")
            && table
                .get("integration")
                .oneOf("integration", List.of("full", "b-bar"))
                .equals("b-bar");
    if (bBar && hypothesis == Hypothesis.PLANE_STRESS) {
      throw table.refusal(
          "integration", "b-bar is not for plane stress, which never locks", "Remove integration");
    }
    return new MeshTable(file, domain, hypothesis, thickness, bBar);
  }

  private static Hypothesis hypothesis(Table table, Domain domain) {
    boolean solid = domain.dimension() == 3;
    Value given = table.byDefault("hypothesis", solid ? "solid" : "plane-strain").get("hypothesis");
    String name = given.oneOf("hypothesis", HYPOTHESES);
    Hypothesis hypothesis = Hypothesis.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
    if (hypothesis.dimension() != domain.dimension()) {
      throw given.refusal(
          "hypothesis = \"" + name + "\" does not fit a " + (solid ? "3D" : "plane") + " mesh",
          solid ? "Remove it, or mesh a 2D section" : "Use a plane one, or mesh the volume");
    } else if (hypothesis == Hypothesis.AXISYMMETRIC
        && domain.least(0) < -AxisOfRevolution.reach(domain.mesh())) {
      throw given.refusal(
          "x is the radius of an axisymmetric body, but the mesh reaches x = "
              + Numbers.brief(domain.least(0)),
          "Mesh the half of the section with x of 0 or more; the axis is y");
    }
    return hypothesis;
  }

  private static Domain domain(Path file, Mesh mesh) {
    try {
      if (mesh.dimension() >= 2 && mesh.elementCount() > 0) {
        return new Domain(mesh);
      }
      throw new IllegalArgumentException("it has no surface and no volume");
    } catch (IllegalArgumentException e) {
      throw new InputException(
          file.toString(),
          "this is not a plane or solid mesh of linear elements: " + e.getMessage(),
          "Mesh a 2D section or a volume");
    }
  }

  private static Path find(Value given, Path caseFile, List<MeshReader> readers) {
    Path path;
    try {
      // A case written on Windows may separate folders with backslashes.
      path = caseFile.resolveSibling(given.text().replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw given.refusal(
          "\"" + given.text() + "\" cannot name a file here: " + e.getReason(),
          "Rename the mesh, or run in a UTF-8 locale");
    }
    if (Files.notExists(path)) {
      throw given.refusal("there is no mesh file " + path, cureForMissing(path, readers));
    }
    return path;
  }

  private static String cureForMissing(Path path, List<MeshReader> readers) {
    List<String> extensions = readers.stream().flatMap(r -> r.extensions().stream()).toList();
    try (Stream<Path> siblings = Files.list(path.toAbsolutePath().resolveSibling(""))) {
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
}
