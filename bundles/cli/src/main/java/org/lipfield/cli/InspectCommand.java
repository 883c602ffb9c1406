package org.lipfield.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.mesh.MeshReader;
import org.lipfield.lib.meshreading.MeshFiles;
import org.lipfield.lib.resultfiles.vtk.LipMeshFile;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Describes a mesh and its Lip-mesh. */
final class InspectCommand implements Command {
  private final ArgSpec file = Syntax.required(0, "MESH", Path.class, "The mesh file.");
  private final OptionSpec json = Syntax.flag("--json", "Print one JSON object.");
  private final OptionSpec out =
      Syntax.option("--out", "DIR", Path.class, "Also write lipmesh.vtu into this folder.").build();
  private final Registry registry;

  InspectCommand(Registry registry) {
    this.registry = registry;
  }

  @Override
  public CommandSpec syntax() {
    return Syntax.command(
        "inspect", "Describe a mesh, its groups and its Lip-mesh.", file, json, out);
  }

  @Override
  public int run(Terminal terminal) {
    Mesh mesh = MeshFiles.read(file.getValue(), registry.ranked(MeshReader.class), terminal::warn);
    LipMesh lipMesh = lipMeshOf(mesh);
    Syntax.value(out, Path.class).ifPresent(folder -> write(lipMesh, folder));
    MeshFacts facts = new MeshFacts(mesh, lipMesh);
    if (Syntax.given(json)) {
      terminal.result(facts.json());
    } else {
      facts.print(terminal);
    }
    return DONE;
  }

  private LipMesh lipMeshOf(Mesh mesh) {
    try {
      return registry.best(LipMeshBuilder.class).build(mesh);
    } catch (IllegalArgumentException refusal) {
      Path path = file.getValue();
      throw new InputException(
          path.toString(),
          "no Lip-mesh can be built: " + refusal.getMessage(),
          "Correct the mesh and export it again");
    }
  }

  private static void write(LipMesh lipMesh, Path folder) {
    try {
      LipMeshFile.write(lipMesh, Files.createDirectories(folder));
    } catch (IOException failure) {
      throw Failures.unwritable(folder, failure);
    }
  }
}
