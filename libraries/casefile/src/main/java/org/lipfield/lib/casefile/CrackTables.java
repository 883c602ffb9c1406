package org.lipfield.lib.casefile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.lipfield.lib.casefile.geometry.CrackLayer;
import org.lipfield.lib.casefile.geometry.CrackSheet;
import org.lipfield.lib.casefile.geometry.PlanePolygon;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.casefile.toml.Value;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/** Reads each {@code [[crack]]}, and finds the elements that it breaks. */
final class CrackTables {
  private static final String POLYLINE = "[[0.0, 0.5], [0.3, 0.5]]";
  private static final String POLYGON = "[[0, 0, 0], [4, 0, 0], [4, 0, 2], [0, 0, 2]]";

  private CrackTables() {}

  /** Returns the elements that the cracks cut, ascending. */
  static int[] cut(
      List<Table> cracks, Domain domain, List<MaterialDefinition> definitions, int[] zoneIndex) {
    if (cracks.isEmpty()) {
      return new int[0];
    }
    List<Value> given = new ArrayList<>();
    for (Table crack : cracks) {
      crack.allow(List.of("points"));
      given.add(
          crack.require("points", domain.dimension() == 3 ? POLYGON : POLYLINE).get("points"));
    }
    IntFunction<int[]> layers = layers(given, domain);
    IndexSet cut = new IndexSet(zoneIndex.length);
    for (int k = 0; k < given.size(); k++) {
      Value points = given.get(k);
      int[] layer = layers.apply(k);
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

  /** Returns the elements that each crack breaks, by its position. */
  private static IntFunction<int[]> layers(List<Value> cracks, Domain domain) {
    if (domain.dimension() == 3) {
      return new CrackSheet(domain, cracks.stream().map(CrackTables::polygon).toList())::across;
    }
    CrackLayer layer = new CrackLayer(domain);
    return k -> layer.along(polyline(cracks.get(k)));
  }

  private static List<Point> polyline(Value given) {
    List<Point> points = points(given, 2);
    if (points.size() < 2) {
      throw given.refusal("a crack needs two different points", "Write them as in " + POLYLINE);
    }
    return points;
  }

  /** The first corner may be given again at the end. */
  private static PlanePolygon polygon(Value given) {
    List<Point> points = points(given, 3);
    int last = points.size() - 1;
    boolean closed = last > 0 && points.get(0).distance(points.get(last)) == 0;
    return new PlanePolygon(closed ? points.subList(0, last) : points, given::refusal);
  }

  private static List<Point> points(Value given, int dimension) {
    String form =
        dimension == 3 ? "[x, y, z] for each corner of a polygon" : "[x, y] for each point";
    List<Point> points = new ArrayList<>();
    for (Value item : given.items()) {
      double[] xyz = Arrays.copyOf(item.numbers(dimension, form), 3);
      Point point = new Point(xyz[0], xyz[1], xyz[2]);
      if (points.isEmpty() || point.distance(points.get(points.size() - 1)) > 0) {
        points.add(point);
      }
    }
    return points;
  }
}
