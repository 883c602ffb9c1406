package org.lipfield.output.report;

import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Domain;
import org.lipfield.output.drawing.Canvas;
import org.lipfield.output.geometry.FramedMesh;

/**
 * A plane body on a canvas.
 *
 * @param left the column of the left of the body's box, and {@code bottom} the row of its bottom
 * @param scale the pixels for a unit of length
 */
record PlaneView(FramedMesh body, double left, double bottom, double scale) {
  /** The sides of elements that have fewer pixels than this fade, lest they hide the damage. */
  static final double LEGIBLE_SIDE = 12;

  private static final double SIDE_PEN = 1.1;
  private static final double SIDE_STRENGTH = 0.36;

  /** Damage above this has dark colours, on which sides are drawn in white. */
  private static final double DARK = 0.55;

  double x(int node) {
    return left + scale * body.x(node);
  }

  double y(int node) {
    return bottom - scale * body.y(node);
  }

  /** Fills each element with the colour of its damage. */
  void paintDamage(Canvas canvas, double[] damage) {
    Mesh mesh = body.mesh();
    int[] colours = Palette.damage();
    double[] xs = new double[4];
    double[] ys = new double[4];
    for (int element = 0; element < mesh.elementCount(); element++) {
      int corners = mesh.cornerCount(element);
      for (int corner = 0; corner < corners; corner++) {
        xs[corner] = x(mesh.node(element, corner));
        ys[corner] = y(mesh.node(element, corner));
      }
      canvas.fill(xs, ys, corners, colours[Palette.level(damage[element])]);
    }
  }

  /** Draws the damage, the sides of the elements and the outline. */
  void paintMesh(Canvas canvas, double[] damage) {
    paintDamage(canvas, damage);
    paintSides(canvas, damage);
    paintOutline(canvas);
  }

  /** Draws the sides of each element, in an ink that shows on its colour. */
  private void paintSides(Canvas canvas, double[] damage) {
    Mesh mesh = body.mesh();
    for (int element = 0; element < mesh.elementCount(); element++) {
      int ink = damage[element] > DARK ? Palette.WHITE : Palette.INK;
      double legible = Math.min(1, scale * Domain.size(mesh, element) / LEGIBLE_SIDE);
      double strength = SIDE_STRENGTH * legible * (damage[element] > DARK ? legible / 2 : 1);
      for (int corner = 0, corners = mesh.cornerCount(element); corner < corners; corner++) {
        int a = mesh.node(element, corner);
        int b = mesh.node(element, (corner + 1) % corners);
        canvas.tintLine(x(a), y(a), x(b), y(b), SIDE_PEN, ink, strength);
      }
    }
  }

  void paintOutline(Canvas canvas) {
    int[] ends = body.outline();
    for (int k = 0; k < ends.length; k += 2) {
      canvas.line(x(ends[k]), y(ends[k]), x(ends[k + 1]), y(ends[k + 1]), DamagePicture.PEN);
    }
  }
}
