package org.lipfield.mesh.exodus;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.lipfield.api.Services;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.mesh.MeshReader;
import org.lipfield.lib.arrayfiles.Signatures;
import org.osgi.service.component.annotations.Component;

/**
 * Reads Exodus II in each form of netCDF. Element blocks, side sets, node sets and element sets
 * become groups of the kinds {@code eb}, {@code ss}, {@code ns} and {@code els}.
 */
@Component(property = Services.NAME + "=exodus")
public final class ExodusReader implements MeshReader {
  @Override
  public boolean recognises(byte[] head) {
    return Signatures.isClassicNetcdf(head)
        || Signatures.isHdf5With(head, "floating_point_word_size", "len_string", "num_nodes");
  }

  @Override
  public List<String> extensions() {
    return List.of("e", "exo", "ex2", "g", "gen");
  }

  @Override
  public Mesh read(Path file, Consumer<String> warnings) {
    return new ExodusFile(file, warnings).read();
  }
}
