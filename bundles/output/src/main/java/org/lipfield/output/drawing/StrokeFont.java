package org.lipfield.output.drawing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The few letters and digits that label a picture, drawn with a pen from {@code glyphs.txt}. */
public final class StrokeFont {
  private static final double DIGIT_HEIGHT = 100;
  private static final double PEN = 10;
  private static final double GAP = 22;
  private static final int ARC_PIECES = 24;
  private static final Glyph SPACE = new Glyph(26, List.of());

  /** Each stroke is a polyline: x, y, x, y and so on. */
  private record Glyph(double width, List<double[]> strokes) {}

  private final Map<Character, Glyph> glyphs = new HashMap<>();
  private final double scale;

  /** Loads the font, with digits of a height in pixels. */
  public StrokeFont(double height) throws IOException {
    scale = height / DIGIT_HEIGHT;
    for (String line : Resources.text(StrokeFont.class, "glyphs.txt").lines().toList()) {
      if (!line.isBlank() && !line.startsWith("#")) {
        String[] parts = line.split(";", -1);
        List<double[]> strokes = new ArrayList<>();
        for (int k = 1; k < parts.length; k++) {
          double[] numbers = numbers(parts[k]);
          strokes.add(parts[k].contains("arc") ? arc(numbers) : numbers);
        }
        glyphs.put(line.charAt(0), new Glyph(numbers(parts[0])[0], strokes));
      }
    }
  }

  /** Returns the numbers that follow the first word. */
  private static double[] numbers(String part) {
    String[] words = part.strip().split(" ", -1);
    double[] numbers = new double[words.length - 1];
    Arrays.setAll(numbers, k -> Integer.parseInt(words[k + 1]));
    return numbers;
  }

  private static double[] arc(double[] ellipse) {
    double[] points = new double[2 * ARC_PIECES + 2];
    for (int k = 0; k <= ARC_PIECES; k++) {
      double angle = Math.toRadians(ellipse[4] + (ellipse[5] - ellipse[4]) * k / ARC_PIECES);
      points[2 * k] = ellipse[0] + ellipse[2] * StrictMath.cos(angle);
      points[2 * k + 1] = ellipse[1] + ellipse[3] * StrictMath.sin(angle);
    }
    return points;
  }

  /** Returns the width of a text in pixels. */
  public double width(String text) {
    double width = -GAP;
    for (int k = 0; k < text.length(); k++) {
      width += glyphs.getOrDefault(text.charAt(k), SPACE).width() + GAP;
    }
    return scale * width;
  }

  /** Draws a text. A character that the font lacks is left blank. */
  public void draw(Canvas canvas, String text, double left, double baseline) {
    double x = left;
    for (int k = 0; k < text.length(); k++) {
      Glyph glyph = glyphs.getOrDefault(text.charAt(k), SPACE);
      for (double[] stroke : glyph.strokes()) {
        for (int p = 2; p < stroke.length; p += 2) {
          canvas.line(
              x + scale * stroke[p - 2],
              baseline - scale * stroke[p - 1],
              x + scale * stroke[p],
              baseline - scale * stroke[p + 1],
              scale * PEN);
        }
      }
      x += scale * (glyph.width() + GAP);
    }
  }
}
