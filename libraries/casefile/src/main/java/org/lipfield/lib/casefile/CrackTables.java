package org.lipfield.lib.casefile;

import java.util.ArrayList;
import java.util.List;
import org.lipfield.lib.casefile.geometry.CrackLayer;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.casefile.toml.Value;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/** Reads each {@code [[crack]]}, and finds the elements that it breaks. */
final class CrackTables {
  private static final String EXAMPLE = "[[0.0, 0.5], [0.3, 0.5]]";

  private CrackTables() {}

  /** Returns the elements that the cracks cut, ascending. */
  static int[] cut(
      List<Table> cracks, Domain domain, List<MaterialDefinition> definitions, int[] zoneIndex) {
    if (cracks.isEmpty()) {
      return new int[0];
    }
    CrackLayer layers = new CrackLayer(domain);
    IndexSet cut = new IndexSet(zoneIndex.length);
    for (Table crack : cracks) {
      crack.allow(List.of("points"));
      Value points = crack.require("points", EXAMPLE).get("points");
      int[] layer = layers.along(polyline(points));
      if (layer.length == 0) {
        throw points.refusal(
            "the crack misses the body", "Check its points. " + Selection.span(domain));
      }
      for (int element : layer) {
        MaterialDefinition definition = definitions.get(zoneIndex[element]);
        if (!definition.damages()) {
          throw points.refusal(
              "near "
                  + domain.placeOfElement(element)
                  + " the crack enters the region \""
                  + definition.name()
                  + "\", which has damage = false",
              "Shorten the crack, or let the region damage");
        }
      }
      cut.addAll(layer);
    }
    return cut.drainSorted();
  }

  private static List<Point> polyline(Value given) {
    List<Point> points = new ArrayList<>();
    for (Value item : given.items()) {
      double[] xy = item.pair("[x, y] for each point");
      Point point = new Point(xy[0], xy[1]);
      if (points.isEmpty() || point.distance(points.get(points.size() - 1)) > 0) {
        points.add(point);
      }
    }
    if (points.size() < 2) {
      throw given.refusal("a crack needs two different points", "Write them as in " + EXAMPLE);
    }
    return points;
  }
}
