package org.lipfield.output.drawing;

import java.util.Arrays;
import java.util.List;

/**
 * A line chart, as an SVG element that stands alone or inside a page. Each series is a {@code
 * polyline} with a vertex for each value, which is how a page finds the steps.
 *
 * @param counted whether x takes whole numbers only
 */
public record Chart(
    String xLabel, double[] x, boolean counted, String yLabel, List<Series> series) {
  private static final int WIDTH = 540;
  private static final int HEIGHT = 340;
  private static final int RIGHT = WIDTH - 30;
  private static final int BOTTOM = HEIGHT - 50;
  private static final int CHARACTER = 8;
  private static final int LONGEST_LABEL = 44;
  private static final int MOST_DOTS = 80;
  private static final int LEGEND_COLUMNS = 3;
  private static final int LEGEND_ROW = 22;

  /** Okabe and Ito's colours. The dashes tell the series apart in grey. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#333333", "#009e73", "#cc79a7");

  private static final List<String> DASHES = List.of("none", "8 3", "2 3", "8 3 2 3", "4 2");

  /** One of at most five lines. Its label is shown when it has company. */
  public record Series(String label, double[] y) {}

  /** The rectangle that the values fill. */
  private record Plot(Axis across, Axis up, int left, int top) {
    double x(double value) {
      return left + across.fraction(value) * (RIGHT - left);
    }

    double y(double value) {
      return BOTTOM - up.fraction(value) * (BOTTOM - top);
    }
  }

  /** Returns the {@code svg} element. */
  public String svg() {
    Axis up = Axis.covering(series.stream().map(Series::y).toList(), 0);
    int digits = 0;
    for (int tick = up.first(); tick <= up.last(); tick++) {
      digits = Math.max(digits, up.label(tick).length());
    }
    Axis across = Axis.covering(List.of(x), counted ? 1 : 0);
    int legendRows = series.size() > 1 ? 1 + (series.size() - 1) / LEGEND_COLUMNS : 0;
    Plot plot = new Plot(across, up, 42 + CHARACTER * digits, 14 + LEGEND_ROW * legendRows);

    Svg svg = new Svg(WIDTH, HEIGHT, yLabel + " against " + xLabel);
    axes(svg, plot);
    for (int k = 0; k < series.size(); k++) {
      curve(svg, plot, k);
    }
    if (series.size() > 1) {
      legend(svg, plot);
    }
    return svg.close();
  }

  private void axes(Svg svg, Plot plot) {
    for (int tick = plot.across().first(); tick <= plot.across().last(); tick++) {
      double at = plot.x(tick * plot.across().spacing());
      svg.line(at, plot.top(), at, BOTTOM + 4, gridPen(tick));
      svg.text(at, BOTTOM + 20, "middle", plot.across().label(tick));
    }
    for (int tick = plot.up().first(); tick <= plot.up().last(); tick++) {
      double at = plot.y(tick * plot.up().spacing());
      svg.line(plot.left() - 4, at, RIGHT, at, gridPen(tick));
      svg.text(plot.left() - 8, at + 5, "end", plot.up().label(tick));
    }
    svg.text(
        (plot.left() + RIGHT) / 2.0, HEIGHT - 8, "middle", plot.across().title(shortened(xLabel)));
    svg.uprightText(18, (plot.top() + BOTTOM) / 2.0, plot.up().title(shortened(yLabel)));
  }

  private static String gridPen(int tick) {
    return tick == 0 ? "stroke=\"#555\"" : "stroke=\"#000\" stroke-opacity=\"0.1\"";
  }

  private static String pen(int series) {
    String dashes = "stroke-dasharray=\"" + DASHES.get(series) + "\"";
    return "stroke=\"" + COLOURS.get(series) + "\" stroke-width=\"2\" " + dashes;
  }

  private void curve(Svg svg, Plot plot, int k) {
    double[] xs = Arrays.stream(x).map(plot::x).toArray();
    double[] ys = Arrays.stream(series.get(k).y()).map(plot::y).toArray();
    svg.polyline(xs, ys, pen(k));
    if (series.size() == 1 && xs.length <= MOST_DOTS) {
      for (int point = 0; point < xs.length; point++) {
        svg.dot(xs[point], ys[point], COLOURS.get(k));
      }
    }
  }

  private void legend(Svg svg, Plot plot) {
    int at = plot.left();
    for (int k = 0; k < series.size(); k++) {
      at = k == LEGEND_COLUMNS ? plot.left() : at;
      int y = 14 + LEGEND_ROW * (k / LEGEND_COLUMNS);
      svg.line(at, y, at + 26, y, pen(k));
      svg.text(at + 32, y + 5, "start", series.get(k).label());
      at += 48 + CHARACTER * series.get(k).label().length();
    }
  }

  private static String shortened(String label) {
    return label.codePointCount(0, label.length()) <= LONGEST_LABEL
        ? label
        : label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
  }
}
