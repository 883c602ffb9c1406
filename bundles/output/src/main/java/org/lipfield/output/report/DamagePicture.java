package org.lipfield.output.report;

import java.io.IOException;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.text.Numbers;
import org.lipfield.output.drawing.Axis;
import org.lipfield.output.drawing.Canvas;
import org.lipfield.output.drawing.StrokeFont;

/** {@code damage.png}: every element in its colour, with a colour bar, a scale and a caption. */
final class DamagePicture {
  private static final int BODY = 1300;
  private static final int NARROWEST = 900;
  private static final int MARGIN = 40;
  private static final int BAR_WIDTH = 40;
  private static final int BAR_HEIGHT = 512;
  private static final int BAR_TITLE = 70;
  private static final int LEGEND = 240;
  private static final int FOOTER = 80;
  private static final int TEXT = 28;
  private static final int TICKS = 5;
  private static final double PEN = 2.2;

  private final FramedMesh body;
  private final double scale;
  private final int width;
  private final int height;
  private final int[] colours = Palette.colours();
  private final StrokeFont font = new StrokeFont(TEXT);
  private final Canvas canvas;

  private DamagePicture(FramedMesh body) throws IOException {
    this.body = body;
    scale = BODY / body.size();
    width = Math.max(NARROWEST, (int) Math.round(scale * body.width()));
    height = Math.max(BAR_HEIGHT + BAR_TITLE, (int) Math.round(scale * body.height()));
    canvas = new Canvas(MARGIN + width + LEGEND, 2 * MARGIN + height + FOOTER);
  }

  /** Draws a damage field on the undeformed body. */
  static Canvas of(FramedMesh body, double[] damage, String caption) throws IOException {
    DamagePicture picture = new DamagePicture(body);
    picture.field(damage);
    picture.outline();
    picture.colourBar();
    picture.footer(caption);
    return picture.canvas;
  }

  private double x(int node) {
    return MARGIN + width / 2.0 + scale * (body.x(node) - body.width() / 2);
  }

  private double y(int node) {
    return MARGIN + height / 2.0 - scale * (body.y(node) - body.height() / 2);
  }

  private void field(double[] damage) {
    Mesh mesh = body.mesh();
    double[] x = new double[4];
    double[] y = new double[4];
    for (int element = 0; element < mesh.elementCount(); element++) {
      int corners = mesh.cornerCount(element);
      for (int corner = 0; corner < corners; corner++) {
        x[corner] = x(mesh.node(element, corner));
        y[corner] = y(mesh.node(element, corner));
      }
      canvas.fill(x, y, corners, colours[Palette.level(damage[element])]);
    }
  }

  private void outline() {
    int[] nodes = body.outline();
    for (int k = 0; k < nodes.length; k += 2) {
      canvas.line(x(nodes[k]), y(nodes[k]), x(nodes[k + 1]), y(nodes[k + 1]), PEN);
    }
  }

  private void colourBar() {
    int left = MARGIN + width + 70;
    int right = left + BAR_WIDTH;
    int top = MARGIN + (height - BAR_HEIGHT + BAR_TITLE) / 2;
    int bottom = top + BAR_HEIGHT;
    for (int row = top; row < bottom; row++) {
      canvas.span(row, left, right, colours[Palette.level((bottom - row - 0.5) / BAR_HEIGHT)]);
    }
    canvas.line(left, top, right, top, PEN);
    canvas.line(left, bottom, right, bottom, PEN);
    canvas.line(left, top, left, bottom, PEN);
    canvas.line(right, top, right, bottom, PEN);
    for (int tick = 0; tick <= TICKS; tick++) {
      double value = (double) tick / TICKS;
      double y = bottom - value * BAR_HEIGHT;
      canvas.line(right, y, right + 10, y, PEN);
      font.draw(canvas, Numbers.brief(value), right + 22, y + TEXT / 2.0);
    }
    font.draw(canvas, "damage", left - 10, top - BAR_TITLE + TEXT);
  }

  private void footer(String caption) {
    double baseline = MARGIN + height + FOOTER - 8;
    double middle = baseline - TEXT / 2.0;
    double length = Axis.round(body.size() / 12);
    double end = MARGIN + scale * length;
    canvas.line(MARGIN, middle, end, middle, PEN);
    canvas.line(MARGIN, middle - 9, MARGIN, middle + 9, PEN);
    canvas.line(end, middle - 9, end, middle + 9, PEN);
    font.draw(canvas, Numbers.brief(length), end + 18, baseline);
    font.draw(canvas, caption, MARGIN + width - font.width(caption), baseline);
  }
}
