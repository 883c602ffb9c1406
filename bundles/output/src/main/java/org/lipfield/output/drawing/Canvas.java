package org.lipfield.output.drawing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** A white RGB image that is saved as a PNG. y runs down; whatever falls outside is dropped. */
public final class Canvas {
  private static final long PNG_SIGNATURE = 0x89504E470D0A1A0AL;
  private static final int PIXELS_PER_METRE = 11_811; // 300 dpi
  private static final int INK = 0x20;

  private final int width;
  private final int height;

  /** The rows as PNG lays them out: a filter byte of 0, and then the pixels. */
  private final byte[] rows;

  /** Creates a blank image. */
  public Canvas(int width, int height) {
    this.width = width;
    this.height = height;
    int stride = 3 * width + 1;
    rows = new byte[stride * height];
    Arrays.fill(rows, 1, stride, (byte) 0xFF);
    for (int y = 1; y < height; y++) {
      System.arraycopy(rows, 0, rows, y * stride, stride);
    }
  }

  private int at(int x, int y) {
    return y * (3 * width + 1) + 1 + 3 * x;
  }

  /** Colours a pixel of the image. */
  public void dot(int x, int y, int rgb) {
    int k = at(x, y);
    rows[k] = (byte) (rgb >> 16);
    rows[k + 1] = (byte) (rgb >> 8);
    rows[k + 2] = (byte) rgb;
  }

  /** Colours the pixels of a row whose centres lie from {@code left} up to {@code right}. */
  public void span(int y, double left, double right, int rgb) {
    int end = Math.min(width, firstCentre(right));
    for (int x = Math.max(0, firstCentre(left)); x < end; x++) {
      dot(x, y, rgb);
    }
  }

  static int firstCentre(double position) {
    return (int) Math.ceil(position - 0.5);
  }

  /** Fills a convex polygon. Two that share a side leave no pixel between them. */
  public void fill(double[] x, double[] y, int corners, int rgb) {
    double top = y[0];
    double bottom = y[0];
    for (int k = 1; k < corners; k++) {
      top = Math.min(top, y[k]);
      bottom = Math.max(bottom, y[k]);
    }
    int end = Math.min(height, firstCentre(bottom));
    for (int row = Math.max(0, firstCentre(top)); row < end; row++) {
      double centre = row + 0.5;
      double left = width;
      double right = 0;
      for (int a = corners - 1, b = 0; b < corners; a = b++) {
        int upper = y[a] < y[b] ? a : b;
        int lower = a + b - upper;
        if (y[upper] <= centre && centre < y[lower]) {
          double crossing =
              x[upper] + (x[lower] - x[upper]) * (centre - y[upper]) / (y[lower] - y[upper]);
          left = Math.min(left, crossing);
          right = Math.max(right, crossing);
        }
      }
      span(row, left, right, rgb);
    }
  }

  /** Inks a smooth line with round ends. Ink only darkens, so joints are not inked twice. */
  public void line(double x0, double y0, double x1, double y1, double thickness) {
    stroke(x0, y0, x1, y1, thickness, this::darken);
  }

  /** Inks the four sides of a box. */
  public void frame(double left, double top, double right, double bottom, double thickness) {
    line(left, top, right, top, thickness);
    line(left, bottom, right, bottom, thickness);
    line(left, top, left, bottom, thickness);
    line(right, top, right, bottom, thickness);
  }

  /** Moves the colours under a smooth line some share of the way to another. */
  public void tintLine(
      double x0, double y0, double x1, double y1, double thickness, int rgb, double share) {
    stroke(x0, y0, x1, y1, thickness, (pixel, cover) -> tint(pixel, rgb, share * cover));
  }

  /** Copies an image that fits into this one, with its upper left corner at a pixel. */
  public void paste(Canvas image, int left, int top) {
    for (int y = 0; y < image.height; y++) {
      System.arraycopy(image.rows, image.at(0, y), rows, at(left, top + y), 3 * image.width);
    }
  }

  private interface Pen {
    void touch(int pixel, double cover);
  }

  private void stroke(double x0, double y0, double x1, double y1, double thickness, Pen pen) {
    double reach = thickness / 2 + 0.5;
    double dx = x1 - x0;
    double dy = y1 - y0;
    double squared = Math.max(dx * dx + dy * dy, Double.MIN_NORMAL);
    int left = Math.max(0, firstCentre(Math.min(x0, x1) - reach));
    int right = Math.min(width, firstCentre(Math.max(x0, x1) + reach));
    int bottom = Math.min(height, firstCentre(Math.max(y0, y1) + reach));
    for (int y = Math.max(0, firstCentre(Math.min(y0, y1) - reach)); y < bottom; y++) {
      for (int x = left; x < right; x++) {
        double px = x + 0.5 - x0;
        double py = y + 0.5 - y0;
        double along = Math.max(0, Math.min(1, (px * dx + py * dy) / squared));
        px -= along * dx;
        py -= along * dy;
        double cover = Math.min(1, reach - Math.sqrt(px * px + py * py));
        if (cover > 0) {
          pen.touch(at(x, y), cover);
        }
      }
    }
  }

  private void darken(int pixel, double cover) {
    int grey = (int) (0xFF - cover * (0xFF - INK));
    for (int k = pixel; k < pixel + 3; k++) {
      rows[k] = (byte) Math.min(rows[k] & 0xFF, grey);
    }
  }

  private void tint(int pixel, int rgb, double share) {
    for (int k = 0; k < 3; k++) {
      int now = rows[pixel + k] & 0xFF;
      rows[pixel + k] = (byte) Math.round(now + share * (((rgb >> (16 - 8 * k)) & 0xFF) - now));
    }
  }

  /** Writes the image as a PNG of 300 dots an inch, and leaves the stream open. */
  public void writePng(OutputStream out) throws IOException {
    ByteArrayOutputStream pixels = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream packer = new DeflaterOutputStream(pixels, deflater, 1 << 16)) {
      packer.write(rows);
    } finally {
      deflater.end();
    }
    DataOutputStream png = new DataOutputStream(out);
    png.writeLong(PNG_SIGNATURE);
    chunk(png, "IHDR", pair(width, height, 8, 2, 0, 0, 0)); // 8 bits, RGB, not interlaced
    chunk(png, "pHYs", pair(PIXELS_PER_METRE, PIXELS_PER_METRE, 1));
    chunk(png, "IDAT", pixels.toByteArray());
    chunk(png, "IEND", new byte[0]);
  }

  private static byte[] pair(int x, int y, int... flags) {
    ByteBuffer data = ByteBuffer.allocate(2 * Integer.BYTES + flags.length);
    data.putInt(x).putInt(y);
    for (int flag : flags) {
      data.put((byte) flag);
    }
    return data.array();
  }

  private static void chunk(DataOutputStream png, String type, byte[] data) throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update(type.getBytes(US_ASCII));
    checksum.update(data);
    png.writeInt(data.length);
    png.writeBytes(type);
    png.write(data);
    png.writeInt((int) checksum.getValue());
  }
}
