package org.lipfield.lib.diagnostics;

import java.util.Arrays;
import java.util.BitSet;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.binding.LoadedSurface;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Facets;

/** Warns of a load on a selection that reaches into the body, where no surface carries it. */
final class LoadOnInnerNodes implements CaseDiagnostic {

  @Override
  public void check(BoundCase bound, Materials materials, CaseFindings findings) {

    for (LoadedSurface surface : bound.loadedSurfaces()) {
      int inner = innerNodes(surface, bound.domain());
      if (inner > (surface.kind() == LoadedSurface.Kind.FORCE ? 0 : surface.nodes().length / 2)) {
        findings.warn(
            "the %s on \"%s\" acts only on its %s, and not on its %s inner nodes. Narrow the selection to the surface, or use loading.gravity for a load on the volume."
                .formatted(
                    surface.kind().key(),
                    surface.boundary(),
                    bound.domain().dimension() == 2 ? "sides" : "faces",
                    inner));
      }
    }
  }

  /** Counts the selected nodes that are neither loaded nor on the body's surface. */
  private static int innerNodes(LoadedSurface surface, Domain domain) {
    BitSet inner = new BitSet();
    Arrays.stream(surface.nodes()).forEach(inner::set);
    surface.facets().stream().flatMapToInt(Arrays::stream).forEach(inner::clear);
    if (!inner.isEmpty()) {
      for (Facets.Facet facet : domain.facets().boundary()) {
        Arrays.stream(domain.facets().nodes(facet.element(), facet.number())).forEach(inner::clear);
      }
    }
    return inner.cardinality();
  }
}
