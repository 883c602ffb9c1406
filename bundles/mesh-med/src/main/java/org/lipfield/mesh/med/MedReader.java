package org.lipfield.mesh.med;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.lipfield.api.Services;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.mesh.MeshReader;
import org.lipfield.lib.arrayfiles.Signatures;
import org.osgi.service.component.annotations.Component;

/**
 * Reads MED 2.2 and later, which is HDF5. A group has the kind {@code nodes}, or that of the
 * dimension of its cells: {@code 0D}, {@code 1D}, {@code 2D} or {@code 3D}.
 */
@Component(property = Services.NAME + "=med")
public final class MedReader implements MeshReader {
  @Override
  public boolean recognises(byte[] head) {
    return Signatures.isHdf5With(head, "INFOS_GENERALES", "ENS_MAA");
  }

  @Override
  public List<String> extensions() {
    return List.of("med", "mmed", "rmed");
  }

  @Override
  public Mesh read(Path file, Consumer<String> warnings) {
    return MedMesh.find(file, warnings).read();
  }
}
