package org.lipfield.lib.casefile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lipfield.lib.casefile.toml.Places;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.casefile.toml.Value;
import org.lipfield.lib.topology.Point;

/**
 * What a table picks with {@code on}, a group, and {@code where}, a box. With both, it is their
 * overlap.
 *
 * @param name that of the table, which is that of its group unless it gives one
 * @param places those of the table's keys
 */
public record Selection(String name, Optional<String> group, Optional<Box> box, Places places) {
  private static final List<String> AXES = List.of("x", "y", "z");

  /** The points between two corners. Along an axis that it does not bound, they are infinite. */
  public record Box(Point least, Point greatest) {
    /** Tells whether a point lies in it, or outside by no more than a tolerance. */
    public boolean contains(Point point, double tolerance) {
      for (int axis = 0; axis < 3; axis++) {
        if (point.along(axis) < least.along(axis) - tolerance
            || point.along(axis) > greatest.along(axis) + tolerance) {
          return false;
        }
      }
      return true;
    }
  }

  static Selection read(Table table, int dimension) {
    return new Selection(
        name(table),
        table.has("on") ? Optional.of(table.get("on").name()) : Optional.empty(),
        table.has("where") ? Optional.of(box(table.get("where"), dimension)) : Optional.empty(),
        table.places());
  }

  /** Returns a table's name, which is that of its group unless it gives one. */
  static String name(Table table) {
    if (!table.has("where")) {
      table.require("on", "\"top\", or select with where = { y = 1.0 }");
    } else if (!table.has("on")) {
      table.require("name", "\"top\"");
    }
    return table.get(table.has("name") ? "name" : "on").name();
  }

  private static Box box(Value where, int dimension) {
    Table box = where.table("{ y = 1.0, x = [0.0, 0.2] }");
    box.allow(AXES.subList(0, dimension));
    if (box.keys().isEmpty()) {
      throw where.refusal("where is empty", "Give x, y or both, as in { y = 1.0, x = [0.0, 0.2] }");
    }
    double[] least = new double[3];
    double[] greatest = new double[3];
    Arrays.fill(least, Double.NEGATIVE_INFINITY);
    Arrays.fill(greatest, Double.POSITIVE_INFINITY);
    for (String key : box.keys()) {
      Value given = box.get(key);
      double[] ends =
          box.hasArray(key)
              ? given.pair("[from, to]")
              : new double[] {given.number(), given.number()};
      least[AXES.indexOf(key)] = Math.min(ends[0], ends[1]);
      greatest[AXES.indexOf(key)] = Math.max(ends[0], ends[1]);
    }
    return new Box(
        new Point(least[0], least[1], least[2]), new Point(greatest[0], greatest[1], greatest[2]));
  }
}
