package org.lipfield.internal.vtk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.lipfield.api.mesh.LipMesh;

/** A Lip-mesh as a VTU file: point k is the centroid of element k, and a link is a line. */
public final class LipMeshFile {
  /** The file's name in a results folder. */
  public static final String NAME = "lipmesh.vtu";

  private LipMeshFile() {}

  /** Writes {@link #NAME} into a folder that exists, atomically. */
  public static void write(LipMesh lipMesh, Path folder) throws IOException {
    Grid.of(lipMesh).write(folder.resolve(NAME), List.of(), List.of());
  }
}
