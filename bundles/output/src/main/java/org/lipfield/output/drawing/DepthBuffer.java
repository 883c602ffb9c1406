package org.lipfield.output.drawing;

import java.util.Arrays;

/**
 * The nearest of some triangles at each pixel, with a value and a shade that are linear across each
 * triangle. Depth grows toward the eye. {@code depth-buffer.js} does the same for the page.
 */
public final class DepthBuffer {
  private final int width;
  private final int height;
  private final float[] depth;
  private final float[] value;
  private final float[] shade;
  private final byte[] layers;

  /** A corner of a triangle, in pixels. */
  public record Corner(double x, double y, double depth, double value, double shade) {}

  /** Creates an empty buffer. */
  public DepthBuffer(int width, int height) {
    this.width = width;
    this.height = height;
    depth = new float[width * height];
    value = new float[depth.length];
    shade = new float[depth.length];
    layers = new byte[depth.length];
    Arrays.fill(depth, Float.NEGATIVE_INFINITY);
  }

  /** Covers the pixels whose centres lie in a triangle. */
  public void triangle(Corner a, Corner b, Corner c) {
    if (a.y > b.y) {
      triangle(b, a, c);
    } else if (b.y > c.y) {
      triangle(a, c, b);
    } else {
      int end = Math.min(height, Canvas.firstCentre(c.y));
      for (int row = Math.max(0, Canvas.firstCentre(a.y)); row < end; row++) {
        double y = row + 0.5;
        Corner one = between(a, c, y);
        Corner other = y < b.y ? between(a, b, y) : between(b, c, y);
        span(row, one.x < other.x ? one : other, one.x < other.x ? other : one);
      }
    }
  }

  private static Corner between(Corner a, Corner b, double y) {
    double t = (y - a.y) / (b.y - a.y);
    return new Corner(
        a.x + t * (b.x - a.x),
        y,
        a.depth + t * (b.depth - a.depth),
        a.value + t * (b.value - a.value),
        a.shade + t * (b.shade - a.shade));
  }

  private void span(int row, Corner left, Corner right) {
    int end = Math.min(width, Canvas.firstCentre(right.x));
    double perPixel = 1 / (right.x - left.x);
    for (int column = Math.max(0, Canvas.firstCentre(left.x)); column < end; column++) {
      int pixel = row * width + column;
      double t = (column + 0.5 - left.x) * perPixel;
      double near = left.depth + t * (right.depth - left.depth);
      layers[pixel] = (byte) Math.min(Byte.MAX_VALUE, layers[pixel] + 1);
      if (near > depth[pixel]) {
        depth[pixel] = (float) near;
        value[pixel] = (float) (left.value + t * (right.value - left.value));
        shade[pixel] = (float) (left.shade + t * (right.shade - left.shade));
      }
    }
  }

  /** Returns how many triangles cover a pixel. Pixels are numbered row by row. */
  public int layers(int pixel) {
    return layers[pixel];
  }

  /** Returns the depth of the nearest triangle, or minus infinity. */
  public double depth(int pixel) {
    return depth[pixel];
  }

  /** Returns the value of the nearest triangle. */
  public double value(int pixel) {
    return value[pixel];
  }

  /** Returns the shade of the nearest triangle. */
  public double shade(int pixel) {
    return shade[pixel];
  }
}
