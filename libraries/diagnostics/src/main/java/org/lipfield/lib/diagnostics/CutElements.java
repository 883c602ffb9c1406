package org.lipfield.lib.diagnostics;

import java.util.Optional;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Shape;

/** Tells that a case which refines is not solved on the shapes that it was given. */
public final class CutElements {
  private CutElements() {}

  /** Judges the mesh as it was read. */
  public static Optional<String> warning(Mesh given) {
    long others =
        IntStream.range(0, given.elementCount())
            .filter(e -> !Shape.of(given, e).isSimplex())
            .count();
    return others == 0
        ? Optional.empty()
        : Optional.of(
            "mesh.resolution refines only %s, so %s other elements are cut into them, and the results are on those."
                .formatted(given.dimension() == 2 ? "triangles" : "tetrahedra", others));
  }
}
