package org.lipfield.output.report;

import java.io.IOException;
import java.util.List;
import org.lipfield.output.drawing.Canvas;

/** How a body is shown, on the page and in the pictures. */
interface Portrait {
  /** Tells whether the sketch depends on the damage that it is given. */
  boolean followsDamage();

  /** Returns the body for the page, with the detail where some damage is. */
  Sketch sketch(double[] damage);

  /** Returns the views of a step for {@code damage.png}. */
  List<Panel> panels(int step, double[] damage) throws IOException;

  /** Returns the views of a step for {@code mesh.png}, with the sides of the elements. */
  List<Panel> meshPanels(int step, double[] damage) throws IOException;

  /**
   * A view of the undeformed body.
   *
   * @param scale the pixels for a unit of length
   */
  record Panel(double width, double height, double scale, Legend legend, Painter painter) {}

  /** What the colours of a view stand for, from the first colour at {@code low} to the last. */
  record Legend(String title, int[] colours, double low, double high, double[] ticks) {
    static Legend ofDamage() {
      return new Legend("damage", Palette.damage(), 0, 1, new double[] {0, 0.2, 0.4, 0.6, 0.8, 1});
    }
  }

  /** Draws a view. */
  interface Painter {
    /** Draws it with its upper left corner at a point. */
    void paint(Canvas canvas, double left, double top);
  }
}
