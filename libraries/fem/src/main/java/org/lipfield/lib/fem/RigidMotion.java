package org.lipfield.lib.fem;

import java.util.ArrayList;
import java.util.List;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.lib.topology.Point;

/** A displacement that strains nothing: a translation along an axis, or a rotation about one. */
public record RigidMotion(Point translation, Point rotation) {
  private static final Point NONE = new Point(0, 0, 0);

  /** Nodes that are nearer to a line than a millionth of their spread are on it. */
  private static final double COLLINEAR = 1e-12;

  /** Returns the translations and then the rotations that a body has. */
  public static List<RigidMotion> of(Hypothesis hypothesis) {
    return switch (hypothesis) {
      case AXISYMMETRIC -> List.of(along(1));
      case SOLID -> List.of(along(0), along(1), along(2), about(0), about(1), about(2));
      default -> List.of(along(0), along(1), about(2));
    };
  }

  /**
   * Returns the rotations about the origin that move some points, made orthogonal on those points
   * by Gram and Schmidt. Points in a line have no rotation about it.
   */
  public static List<RigidMotion> rotations(Hypothesis hypothesis, List<Point> points) {
    double spread = points.stream().mapToDouble(point -> point.dot(point)).sum();
    List<RigidMotion> found = new ArrayList<>();
    for (RigidMotion motion : of(hypothesis)) {
      RigidMotion rest = new RigidMotion(NONE, motion.rotation);
      for (RigidMotion other : found) {
        double share = rest.dot(other, points) / other.dot(other, points);
        rest = new RigidMotion(NONE, rest.rotation.minus(other.rotation.times(share)));
      }
      if (rest.dot(rest, points) > COLLINEAR * spread) {
        found.add(rest);
      }
    }
    return found;
  }

  /** Returns the translation along an axis. */
  public static RigidMotion along(int axis) {
    return new RigidMotion(unit(axis), NONE);
  }

  /** Returns the displacement at a point, given from the centre of rotation. */
  public Point at(Point arm) {
    return translation.plus(rotation.cross(arm));
  }

  private static RigidMotion about(int axis) {
    return new RigidMotion(NONE, unit(axis));
  }

  private static Point unit(int axis) {
    return new Point(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
  }

  private double dot(RigidMotion other, List<Point> points) {
    return points.stream().mapToDouble(point -> at(point).dot(other.at(point))).sum();
  }
}
