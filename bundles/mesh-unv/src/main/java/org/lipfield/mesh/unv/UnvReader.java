package org.lipfield.mesh.unv;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.lipfield.api.Services;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.mesh.MeshReader;
import org.lipfield.lib.meshreading.Source;
import org.osgi.service.component.annotations.Component;

/**
 * Reads I-DEAS universal files, as Salome, NX and Gmsh write them. A group has the kind {@code
 * nodes}, or that of the highest dimension of its cells: {@code 1D}, {@code 2D} or {@code 3D}.
 */
@Component(property = Services.NAME + "=unv")
public final class UnvReader implements MeshReader {
  @Override
  public boolean recognises(byte[] head) {
    List<String> lines = Source.lines(head).stream().filter(line -> !line.isEmpty()).toList();
    return lines.size() > 1 && lines.get(0).equals("-1") && lines.get(1).matches("[0-9]{1,5}");
  }

  @Override
  public List<String> extensions() {
    return List.of("unv");
  }

  @Override
  public Mesh read(Path file, Consumer<String> warnings) {
    return new UnvFile(Source.read(file), warnings).read();
  }
}
