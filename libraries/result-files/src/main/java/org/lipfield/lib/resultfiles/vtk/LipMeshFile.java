package org.lipfield.lib.resultfiles.vtk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.lib.resultfiles.ResultNames;

/** A Lip-mesh as a VTU file: point k is the centroid of element k, and a link is a line. */
public final class LipMeshFile {
  private LipMeshFile() {}

  /** Writes {@code lipmesh.vtu} into a folder that exists, atomically. */
  public static void write(LipMesh lipMesh, Path folder) throws IOException {
    Grid.of(lipMesh).write(folder.resolve(ResultNames.LIP_MESH), List.of(), List.of());
  }
}
