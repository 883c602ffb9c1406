package org.lipfield.mesh.gmsh;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.lipfield.api.Services;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.mesh.MeshReader;
import org.lipfield.lib.meshreading.Source;
import org.osgi.service.component.annotations.Component;

/**
 * Reads MSH 1, 2, 4.0 and 4.1, as text or binary in either byte order. Each physical group becomes
 * a group of the kind {@code 0D}, {@code 1D}, {@code 2D} or {@code 3D}.
 */
@Component(property = Services.NAME + "=gmsh")
public final class GmshReader implements MeshReader {
  @Override
  public boolean recognises(byte[] head) {
    List<String> lines = Source.lines(head);
    return lines.contains("$MeshFormat") || lines.contains("$NOD");
  }

  @Override
  public List<String> extensions() {
    return List.of("msh");
  }

  @Override
  public Mesh read(Path file, Consumer<String> warnings) {
    return new MshFile(Source.read(file)).read(warnings);
  }
}
