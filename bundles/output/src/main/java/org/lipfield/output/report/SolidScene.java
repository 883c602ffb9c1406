package org.lipfield.output.report;

import static org.lipfield.output.report.Palette.INK;
import static org.lipfield.output.report.Palette.WHITE;
import static org.lipfield.output.report.Palette.mixed;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;
import org.lipfield.output.drawing.Canvas;
import org.lipfield.output.drawing.DepthBuffer;
import org.lipfield.output.drawing.DepthBuffer.Corner;
import org.lipfield.output.geometry.Surface;
import org.lipfield.output.report.Portrait.Legend;
import org.lipfield.output.report.Portrait.Panel;

/** Draws a solid in parallel projection, as {@code solid-scene.js} does on the page. */
final class SolidScene {
  /** The directions to the right, up and toward the eye, which is above and left of the z axis. */
  static final List<Point> AXES = axes(Math.toRadians(-32), Math.toRadians(30));

  private static final Point LIGHT = new Point(0.3, 0.3, 0.9);
  private static final int LONGER_SIDE = 1000;
  private static final int RIM = 3;
  private static final int ZONE = 0xF5A04B;

  private final Surface skin;
  private final double scale;
  private final double left;
  private final double top;
  private final int width;
  private final int height;
  private final DepthBuffer outer;

  /** Fits the view to a skin, and draws that with the damage of the elements behind it. */
  SolidScene(Surface skin, double[] damage) {
    this.skin = skin;
    double[] x = along(skin.faces(), 0);
    double[] y = along(skin.faces(), 1);
    Arrays.sort(x);
    Arrays.sort(y);
    left = x[0];
    top = y[y.length - 1];
    scale = LONGER_SIDE / Math.max(x[x.length - 1] - left, top - y[0]);
    width = (int) (scale * (x[x.length - 1] - left)) + 2 * RIM;
    height = (int) (scale * (top - y[0])) + 2 * RIM;
    outer = new DepthBuffer(width, height);
    Corner[] corners = new Corner[4];
    for (int face = 0; face < skin.elements().length; face++) {
      int level = Palette.level(damage[skin.elements()[face]]);
      double shade = 0.7 + 0.3 * light(skin.normal(face));
      for (int k = 0; k < skin.faces().cornerCount(face); k++) {
        corners[k] = corner(skin.faces(), skin.faces().node(face, k), level, shade);
        if (k >= 2) {
          outer.triangle(corners[0], corners[k - 1], corners[k]);
        }
      }
    }
  }

  /** Returns the view of the damage on the skin, with or without the sides of its faces. */
  Panel outside(boolean withSides) {
    Legend legend = Legend.ofDamage();
    Linework lines = creases(0);
    if (withSides) {
      addSides(lines);
    }
    return panel(
        legend, lines, p -> shaded(legend.colours()[(int) outer.value(p)], outer.shade(p)));
  }

  /** Returns the view of the crack, in front of the damage zone, through a body of glass. */
  Panel through(CrackGrowth.Surfaces inside, Legend legend) {
    DepthBuffer zone = smooth(inside.zone(), vertex -> 0);
    DepthBuffer crack = smooth(inside.crack(), vertex -> inside.steps()[vertex]);
    return panel(
        legend,
        creases(0.25),
        p -> {
          if (crack.layers(p) > 0) {
            double share = (crack.value(p) - legend.low()) / (legend.high() - legend.low());
            return shaded(legend.colours()[Palette.level(share)], crack.shade(p));
          }
          double walls = Math.max(0.8, 1.08 - 0.04 * outer.layers(p));
          int glass = mixed(WHITE, shaded(0xDCEAFF, outer.shade(p) * walls), 0.4);
          return zone.layers(p) > 0 ? mixed(glass, shaded(ZONE, zone.shade(p)), 0.3) : glass;
        });
  }

  private Panel panel(Legend legend, Linework lines, IntUnaryOperator colour) {
    return new Panel(
        width,
        height,
        scale,
        legend,
        (canvas, x, y) -> paint(canvas, (int) x, (int) y, lines, colour));
  }

  private void paint(Canvas canvas, int x, int y, Linework lines, IntUnaryOperator colour) {
    for (int p = 0; p < width * height; p++) {
      float ink = lines.at(p);
      if (outer.layers(p) > 0 || ink > 0) {
        int rgb = outer.layers(p) > 0 ? colour.applyAsInt(p) : WHITE;
        canvas.dot(x + p % width, y + p / width, ink > 0 ? mixed(rgb, INK, ink) : rgb);
      }
    }
  }

  private Linework creases(double hiddenInk) {
    Linework lines = new Linework(outer, width, height);
    for (int k = 0; k < skin.creases().length; k += 2) {
      Corner a = corner(skin.faces(), skin.creases()[k], 0, 0);
      Corner b = corner(skin.faces(), skin.creases()[k + 1], 0, 0);
      lines.add(a, b, 1.9, 0.9, hiddenInk);
    }
    return lines;
  }

  private void addSides(Linework lines) {
    Mesh faces = skin.faces();
    for (int face = 0; face < faces.elementCount(); face++) {
      double legible =
          Math.min(1, scale * Math.sqrt(skin.normal(face).norm()) / PlaneView.LEGIBLE_SIDE);
      boolean inFront = skin.normal(face).dot(AXES.get(2)) > 0;
      for (int k = 0, size = faces.cornerCount(face); inFront && k < size; k++) {
        Corner a = corner(faces, faces.node(face, k), 0, 0);
        Corner b = corner(faces, faces.node(face, (k + 1) % size), 0, 0);
        lines.add(a, b, 1.1, 0.55 * legible, 0);
      }
    }
  }

  /** Draws a surface with a value at each vertex, lit by the mean normal there. */
  private DepthBuffer smooth(Surface surface, IntUnaryOperator value) {
    Mesh faces = surface.faces();
    Point[] normals = new Point[faces.nodeCount()];
    Arrays.fill(normals, new Point(0, 0));
    for (int face = 0; face < faces.elementCount(); face++) {
      Point normal = surface.normal(face);
      for (int k = 0; k < faces.cornerCount(face); k++) {
        normals[faces.node(face, k)] = normals[faces.node(face, k)].plus(towardEye(normal));
      }
    }
    Corner[] corners = new Corner[normals.length];
    Arrays.setAll(
        corners, v -> corner(faces, v, value.applyAsInt(v), 0.3 + 0.85 * light(normals[v])));
    DepthBuffer buffer = new DepthBuffer(width, height);
    for (int face = 0; face < faces.elementCount(); face++) {
      for (int k = 2; k < faces.cornerCount(face); k++) {
        buffer.triangle(
            corners[faces.node(face, 0)],
            corners[faces.node(face, k - 1)],
            corners[faces.node(face, k)]);
      }
    }
    return buffer;
  }

  private Corner corner(Mesh faces, int vertex, double value, double shade) {
    Point at = viewed(Domain.node(faces, vertex));
    return new Corner(
        RIM + scale * (at.x() - left), RIM + scale * (top - at.y()), scale * at.z(), value, shade);
  }

  private static double[] along(Mesh faces, int axis) {
    double[] positions = new double[faces.nodeCount()];
    Arrays.setAll(positions, vertex -> Domain.node(faces, vertex).dot(AXES.get(axis)));
    return positions;
  }

  private static Point viewed(Point at) {
    return new Point(at.dot(AXES.get(0)), at.dot(AXES.get(1)), at.dot(AXES.get(2)));
  }

  private static Point towardEye(Point normal) {
    return normal.dot(AXES.get(2)) < 0 ? normal.times(-1) : normal;
  }

  /** Returns how squarely the light meets the side of a face that is in view, from 0 to 1. */
  private static double light(Point normal) {
    return Math.max(0, viewed(towardEye(normal)).dot(LIGHT) / (normal.norm() + Double.MIN_NORMAL));
  }

  /** A shade above 1 is a highlight. */
  private static int shaded(int rgb, double shade) {
    return shade > 1 ? mixed(rgb, WHITE, shade - 1) : mixed(0, rgb, shade);
  }

  private static List<Point> axes(double azimuth, double elevation) {
    Point right = new Point(StrictMath.cos(azimuth), 0, -StrictMath.sin(azimuth));
    double level = StrictMath.cos(elevation);
    Point eye = new Point(-level * right.z(), StrictMath.sin(elevation), level * right.x());
    return List.of(right, eye.cross(right), eye);
  }
}
