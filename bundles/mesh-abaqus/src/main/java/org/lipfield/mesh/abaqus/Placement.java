package org.lipfield.mesh.abaqus;

import org.lipfield.lib.meshreading.Cursor;

/** A rigid motion: where it takes the origin, and each axis. */
record Placement(Vector origin, Vector x, Vector y, Vector z) {
  static final Placement NONE =
      new Placement(
          new Vector(0, 0, 0), new Vector(1, 0, 0), new Vector(0, 1, 0), new Vector(0, 0, 1));

  /** Reads {@code *Instance}: a translation, and then a rotation about the line from a to b. */
  static Placement ofInstance(Block block) {
    DataLines data = block.data();
    double[] shift = new double[3];
    double[] turn = new double[7];
    line(data, shift);
    line(data, turn);
    if (turn[6] == 0) {
      return new Placement(Vector.at(shift, 0), NONE.x, NONE.y, NONE.z);
    }
    Vector a = Vector.at(turn, 0);
    Vector axis = unit(Vector.at(turn, 3).plus(-1, a), block);
    double angle = Math.toRadians(turn[6]);
    return new Placement(
        a.plus(1, Vector.at(shift, 0).plus(-1, a).turned(axis, angle)),
        NONE.x.turned(axis, angle),
        NONE.y.turned(axis, angle),
        NONE.z.turned(axis, angle));
  }

  /** Reads {@code *System}: an origin, a point on the x axis, and a point toward the y axis. */
  static Placement ofSystem(Block block) {
    DataLines data = block.data();
    double[] first = new double[6];
    double[] second = new double[3];
    boolean turned = line(data, first) > 3;
    Vector origin = Vector.at(first, 0);
    if (!turned) {
      return new Placement(origin, NONE.x, NONE.y, NONE.z);
    }
    Vector along = Vector.at(first, 3).plus(-1, origin);
    Vector z =
        line(data, second) == 0
            ? NONE.z
            : unit(along.cross(Vector.at(second, 0).plus(-1, origin)), block);
    Vector y = unit(z.cross(along), block);
    return new Placement(origin, y.cross(z), y, z);
  }

  /** Moves a point. */
  void apply(double[] xyz) {
    Vector moved = origin.plus(xyz[0], x).plus(xyz[1], y).plus(xyz[2], z);
    xyz[0] = moved.x();
    xyz[1] = moved.y();
    xyz[2] = moved.z();
  }

  /** Reads the next line, if there is one, and returns the number of its fields. */
  private static int line(DataLines data, double[] values) {
    if (!data.nextLine()) {
      return 0;
    }
    data.refuseDecimalCommas(values.length);
    int count = data.reals(values, "a coordinate");
    if (data.hasField()) {
      throw data.error("the line has more than " + values.length + " values", Cursor.DAMAGED);
    }
    return count;
  }

  private static Vector unit(Vector direction, Block block) {
    double length = Math.sqrt(direction.dot(direction));
    if (!(length > 0 && Double.isFinite(length))) {
      throw block.error(
          "the points of *" + block.name() + " define no axis",
          "Give distinct points on each axis");
    }
    return NONE.origin.plus(1 / length, direction);
  }
}
