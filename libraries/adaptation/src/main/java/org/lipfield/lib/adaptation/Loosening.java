package org.lipfield.lib.adaptation;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.analysis.Adaptation.Survey;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.refinement.RefinableMesh;

/**
 * Frees new triangles of the rows and the stretch of the coarse ones, which would steer a crack.
 * Only material that has nothing to remember is touched, and each triangle stays within its
 * ancestor in the first mesh.
 */
final class Loosening {
  private Loosening() {}

  /**
   * Returns the mesh of a refinement, loosened.
   *
   * @param coarse the case on the mesh before it
   * @param ancestors for each new element, the one of the first mesh that it lies in
   */
  static RefinableMesh of(
      BoundCase coarse, RefinableMesh.Refined refined, int[] ancestors, Survey survey) {
    Mesh finer = refined.mesh().mesh();
    int[] parents = refined.lineage().parents();
    BitSet touched = new BitSet();
    for (int e = 1; e < parents.length; e++) {
      for (int corner = 0; parents[e] == parents[e - 1] && corner <= finer.dimension(); corner++) {
        touched.set(finer.node(e, corner));
        touched.set(finer.node(e - 1, corner));
      }
    }
    IntUnaryOperator label =
        e ->
            // A side that may flip has both its ends among these, and so one of any two corners.
            (touched.get(finer.node(e, 0)) || touched.get(finer.node(e, 1)))
                    && survey.previous()[parents[e]] == 0
                    && survey.materials().of(parents[e]).model().state().isEmpty()
                ? ancestors[e]
                : -1;
    // A moved node keeps the displacement of its old place, which in dynamics would be a blow.
    boolean moving = coarse.loading() instanceof Loading.Dynamic;
    return refined.mesh().loosened(label, moving ? finer.nodeCount() : coarse.mesh().nodeCount());
  }
}
