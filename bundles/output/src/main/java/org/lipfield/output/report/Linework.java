package org.lipfield.output.report;

import org.lipfield.output.drawing.DepthBuffer;
import org.lipfield.output.drawing.DepthBuffer.Corner;

/** Lines on the skin of a solid, as the strength of ink at each pixel of its view. */
final class Linework {
  /** How far a line may lie behind the skin, in pixels, and still be in view. */
  private static final double DEPTH_SLACK = 4;

  private final DepthBuffer skin;
  private final int width;
  private final float[] ink;

  Linework(DepthBuffer skin, int width, int height) {
    this.skin = skin;
    this.width = width;
    ink = new float[width * height];
  }

  /**
   * Sets round dabs along a line, with one strength where it is in view and another where not.
   *
   * @param thickness in pixels, at most 2
   */
  void add(Corner a, Corner b, double thickness, double inView, double hidden) {
    int dabs = 1 + (int) (2 * Math.hypot(b.x() - a.x(), b.y() - a.y()));
    for (int dab = 0; dab <= dabs; dab++) {
      double x = a.x() + (b.x() - a.x()) * dab / dabs;
      double y = a.y() + (b.y() - a.y()) * dab / dabs;
      double depth = a.depth() + (b.depth() - a.depth()) * dab / dabs;
      boolean seen = depth + DEPTH_SLACK > skin.depth(((int) y) * width + (int) x);
      for (int near = 0; near < 9; near++) {
        int column = (int) x - 1 + near % 3;
        int row = (int) y - 1 + near / 3;
        double dx = column + 0.5 - x;
        double dy = row + 0.5 - y;
        double cover = Math.min(1, thickness / 2 + 0.5 - Math.sqrt(dx * dx + dy * dy));
        int p = row * width + column;
        ink[p] = Math.max(ink[p], (float) (cover * (seen ? inView : hidden)));
      }
    }
  }

  /** Returns the strength at a pixel, from 0 to 1. */
  float at(int pixel) {
    return ink[pixel];
  }
}
