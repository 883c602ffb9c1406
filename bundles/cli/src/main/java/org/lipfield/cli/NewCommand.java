package org.lipfield.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.lipfield.api.InputException;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.mesh.MeshReader;
import org.lipfield.lib.meshreading.MeshFiles;
import org.lipfield.lib.resultfiles.AtomicFile;
import org.lipfield.lib.text.Spelling;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Starts a case for a mesh. */
final class NewCommand implements Command {
  private static final Map<String, Hypothesis> PLANE =
      Map.of(
          "plane-strain", Hypothesis.PLANE_STRAIN,
          "plane-stress", Hypothesis.PLANE_STRESS,
          "axisymmetric", Hypothesis.AXISYMMETRIC);

  private final ArgSpec place =
      Syntax.required(0, "DIR", Path.class, "The folder to write case.toml into.");
  private final ArgSpec meshFile =
      Syntax.option("--mesh", "FILE", Path.class, "The mesh file.").required(true).build();
  private final ArgSpec hypothesis =
      Syntax.option(
              "--hypothesis",
              "NAME",
              String.class,
              "For a plane mesh: plane-strain (the default), plane-stress or axisymmetric.")
          .build();
  private final Registry registry;

  NewCommand(Registry registry) {
    this.registry = registry;
  }

  @Override
  public CommandSpec syntax() {
    return Syntax.command(
        "new", "Write a commented case that names a mesh's groups.", place, meshFile, hypothesis);
  }

  @Override
  public int run(Terminal terminal) {
    Path folder = place.getValue();
    Path source = meshFile.getValue();
    Path file = CaseArguments.caseIn(folder);
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(
          file.toString(), "there is a case already", "Delete it, or name another folder");
    }
    Mesh mesh = MeshFiles.read(source, registry.ranked(MeshReader.class), terminal::warn);
    CaseTemplate template = new CaseTemplate(mesh, hypothesisOf(mesh));
    try {
      String text = template.text(pathFrom(Files.createDirectories(folder), source));
      AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    } catch (IOException failure) {
      throw Failures.unwritable(folder, failure);
    }
    terminal.result("Wrote " + file + ". Put in your material and loads, then check and run it.");
    return DONE;
  }

  private Hypothesis hypothesisOf(Mesh mesh) {
    Optional<String> given = Syntax.value(hypothesis, String.class);
    if (given.isEmpty()) {
      return mesh.dimension() == 3 ? Hypothesis.SOLID : Hypothesis.PLANE_STRAIN;
    }
    String option = "--hypothesis " + given.get();
    Hypothesis chosen = PLANE.get(given.get());
    Extent body = Extent.of(mesh);
    if (mesh.dimension() == 3) {
      throw new InputException(option, "the mesh is a solid, and needs none", "Leave it out");
    } else if (chosen == null) {
      throw new InputException(
          option,
          "there is no such hypothesis",
          Spelling.suggest(given.get(), new TreeSet<>(PLANE.keySet())));
    } else if (chosen == Hypothesis.AXISYMMETRIC && body.least()[0] < -1e-9 * body.size(0)) {
      throw new InputException(
          option,
          "x is the radius, but the mesh spans " + body,
          "Mesh only the half of the section where x is 0 or more");
    }
    return chosen;
  }

  /** A mesh near its case is named relative to it, so that the two can move together. */
  private static String pathFrom(Path folder, Path mesh) throws IOException {
    Path from = folder.toRealPath();
    Path to = mesh.toAbsolutePath().resolveSibling(".").toRealPath().resolve(mesh.getFileName());
    boolean near =
        from.getRoot().equals(to.getRoot()) && !from.relativize(to).startsWith("../../..");
    return (near ? from.relativize(to) : to).toString().replace(File.separatorChar, '/');
  }
}
