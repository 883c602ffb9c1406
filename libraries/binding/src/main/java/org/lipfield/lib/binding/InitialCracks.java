package org.lipfield.lib.binding;

import java.util.List;
import java.util.function.IntFunction;
import org.lipfield.lib.casefile.CaseDefinition;
import org.lipfield.lib.casefile.CrackDefinition;
import org.lipfield.lib.casefile.MaterialDefinition;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.cracks.CrackLayer;
import org.lipfield.lib.topology.cracks.CrackSheet;
import org.lipfield.lib.topology.cracks.PlanePolygon;

/** Finds the elements that each {@code [[crack]]} breaks. */
final class InitialCracks {
  private InitialCracks() {}

  /** Returns the elements that the cracks cut, ascending. */
  static int[] cut(CaseDefinition definition, Domain domain, int[] zoneIndex) {
    List<CrackDefinition> cracks = definition.cracks();
    if (cracks.isEmpty()) {
      return new int[0];
    }
    IntFunction<int[]> layers = layers(cracks, domain);
    IndexSet cut = new IndexSet(zoneIndex.length);
    for (int k = 0; k < cracks.size(); k++) {
      CrackDefinition crack = cracks.get(k);
      int[] layer = layers.apply(k);
      if (layer.length == 0) {
        throw crack.refusal(
            "the crack misses the body", "Check its points. " + Selector.span(domain));
      }
      for (int element : layer) {
        MaterialDefinition material = definition.materials().get(zoneIndex[element]);
        if (!material.damages()) {
          throw crack.refusal(
              "near "
                  + domain.placeOfElement(element)
                  + " the crack enters the region \""
                  + material.name()
                  + "\", which has damage = false",
              "Shorten the crack, or let the region damage");
        }
      }
      cut.addAll(layer);
    }
    return cut.drainSorted();
  }

  /** Returns the elements that each crack breaks, by its position. */
  private static IntFunction<int[]> layers(List<CrackDefinition> cracks, Domain domain) {
    if (domain.dimension() == 3) {
      return new CrackSheet(
              domain,
              cracks.stream()
                  .map(crack -> new PlanePolygon(crack.points(), crack::refusal))
                  .toList())
          ::across;
    }
    CrackLayer layer = new CrackLayer(domain);
    return k -> layer.along(cracks.get(k).points());
  }
}
