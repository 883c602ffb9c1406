package org.lipfield.lib.casefile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lipfield.api.InputException;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.casefile.toml.Value;
import org.lipfield.lib.topology.Point;

/**
 * One {@code [[crack]]}.
 *
 * @param points a polyline in the plane, or the corners of a polygon in a solid. None equals the
 *     one before
 * @param place where they were given
 */
public record CrackDefinition(List<Point> points, String place) {
  private static final String POLYLINE = "[[0.0, 0.5], [0.3, 0.5]]";
  private static final String POLYGON = "[[0, 0, 0], [4, 0, 0], [4, 0, 2], [0, 0, 2]]";

  /** Returns a refusal at its place. */
  public InputException refusal(String problem, String cure) {
    return new InputException(place, problem, cure);
  }

  static CrackDefinition read(Table table, int dimension) {
    table.allow(List.of("points"));
    Value given = table.require("points", dimension == 3 ? POLYGON : POLYLINE).get("points");
    List<Point> points = points(given, dimension);
    int last = points.size() - 1;
    if (dimension == 2 && last == 0) {
      throw given.refusal("a crack needs two different points", "Write them as in " + POLYLINE);
    }
    // A polygon's first corner may be given again at the end.
    boolean closed = dimension == 3 && last > 0 && points.get(0).distance(points.get(last)) == 0;
    return new CrackDefinition(
        List.copyOf(closed ? points.subList(0, last) : points), table.place("points"));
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
