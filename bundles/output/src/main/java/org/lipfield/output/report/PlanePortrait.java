package org.lipfield.output.report;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.output.drawing.Canvas;
import org.lipfield.output.geometry.FramedMesh;

/** A plane body, with every element in the colour of its damage. */
record PlanePortrait(FramedMesh body, LipMesh lipMesh) implements Portrait {
  private static final int LONGER_SIDE = 1300;

  @Override
  public boolean followsDamage() {
    return body.mesh().elementCount() > PlaneSketch.MOST_ELEMENTS;
  }

  @Override
  public Sketch sketch(double[] damage) {
    return new PlaneSketch(body, lipMesh, damage);
  }

  @Override
  public List<Panel> panels(int step, double[] damage) {
    double scale = LONGER_SIDE / body.box().size();
    double width = scale * body.box().extent()[0];
    double height = scale * body.box().extent()[1];
    Painter painter =
        (canvas, left, top) ->
            paint(
                canvas,
                damage,
                node -> left + scale * body.x(node),
                node -> top + height - scale * body.y(node));
    return List.of(new Panel(width, height, scale, Legend.ofDamage(), painter));
  }

  private void paint(Canvas canvas, double[] damage, IntToDoubleFunction x, IntToDoubleFunction y) {
    Mesh mesh = body.mesh();
    int[] colours = Palette.damage();
    double[] xs = new double[4];
    double[] ys = new double[4];
    for (int element = 0; element < mesh.elementCount(); element++) {
      int corners = mesh.cornerCount(element);
      for (int corner = 0; corner < corners; corner++) {
        xs[corner] = x.applyAsDouble(mesh.node(element, corner));
        ys[corner] = y.applyAsDouble(mesh.node(element, corner));
      }
      canvas.fill(xs, ys, corners, colours[Palette.level(damage[element])]);
    }
    int[] ends = body.outline();
    for (int k = 0; k < ends.length; k += 2) {
      canvas.line(
          x.applyAsDouble(ends[k]),
          y.applyAsDouble(ends[k]),
          x.applyAsDouble(ends[k + 1]),
          y.applyAsDouble(ends[k + 1]),
          DamagePicture.PEN);
    }
  }
}
