package org.lipfield.output.report;

import java.io.IOException;
import java.util.List;
import org.lipfield.lib.text.Numbers;
import org.lipfield.output.drawing.Axis;
import org.lipfield.output.drawing.Canvas;
import org.lipfield.output.drawing.StrokeFont;
import org.lipfield.output.report.Portrait.Legend;
import org.lipfield.output.report.Portrait.Panel;

/**
 * {@code damage.png} or {@code mesh.png}: views of the body, each with its colour bar, above a
 * scale and a caption.
 */
final class DamagePicture {
  static final double PEN = 2.2;

  private static final int NARROWEST = 900;
  private static final int MARGIN = 40;
  private static final int BAR_WIDTH = 40;
  private static final int BAR_HEIGHT = 512;
  private static final int BAR_TITLE = 70;
  private static final int LEGEND = 240;
  private static final int FOOTER = 80;
  private static final int TEXT = 28;
  private static final int LINE = 36;

  /** Views that are wider than this many times their height lie one above another. */
  private static final double WIDEST_ABREAST = 1.6;

  private final StrokeFont font = new StrokeFont(TEXT);
  private final Canvas canvas;

  private DamagePicture(int width, int height) throws IOException {
    canvas = new Canvas(width, height);
  }

  /** Lays some views out. */
  static Canvas of(List<Panel> panels, String caption) throws IOException {
    Panel first = panels.get(0);
    int columns = first.width() > WIDEST_ABREAST * first.height() ? 1 : panels.size();
    int width =
        Math.max(
            NARROWEST / columns,
            (int) Math.round(panels.stream().mapToDouble(Panel::width).max().orElseThrow()));
    int height =
        Math.max(
            BAR_HEIGHT + BAR_TITLE + 2 * LINE * (panels.size() - 1),
            (int) Math.round(panels.stream().mapToDouble(Panel::height).max().orElseThrow()));
    int right = columns * (MARGIN + width + LEGEND);
    int bottom = panels.size() / columns * (MARGIN + height);
    DamagePicture picture = new DamagePicture(right, bottom + FOOTER + MARGIN);
    for (int k = 0; k < panels.size(); k++) {
      int left = MARGIN + k % columns * (MARGIN + width + LEGEND);
      int top = MARGIN + k / columns * (MARGIN + height);
      Panel panel = panels.get(k);
      panel
          .painter()
          .paint(
              picture.canvas,
              left + (width - panel.width()) / 2,
              top + (height - panel.height()) / 2);
      picture.colourBar(
          panel.legend(), left + width + 70, top + (height - BAR_HEIGHT + BAR_TITLE) / 2);
    }
    Panel aboveScale = panels.get(panels.size() - columns);
    picture.footer(aboveScale, caption, right - LEGEND, bottom + FOOTER - 8);
    return picture.canvas;
  }

  private void colourBar(Legend legend, int left, int top) {
    int right = left + BAR_WIDTH;
    int bottom = top + BAR_HEIGHT;
    for (int row = top; row < bottom; row++) {
      int level = Palette.level((bottom - row - 0.5) / BAR_HEIGHT);
      canvas.span(row, left, right, legend.colours()[level]);
    }
    canvas.frame(left, top, right, bottom, PEN);
    for (double tick : legend.ticks()) {
      double y = bottom - (tick - legend.low()) / (legend.high() - legend.low()) * BAR_HEIGHT;
      canvas.line(right, y, right + 10, y, PEN);
      font.draw(canvas, Numbers.brief(tick), right + 22, y + TEXT / 2.0);
    }
    List<String> lines = legend.title().lines().toList();
    for (int k = 0; k < lines.size(); k++) {
      int baseline = top - BAR_TITLE + TEXT - LINE * (lines.size() - 1 - k);
      font.draw(canvas, lines.get(k), left - 10, baseline);
    }
  }

  private void footer(Panel panel, String caption, int right, int baseline) {
    double middle = baseline - TEXT / 2.0;
    double length = Axis.round(Math.max(panel.width(), panel.height()) / panel.scale() / 12);
    double end = MARGIN + panel.scale() * length;
    canvas.line(MARGIN, middle, end, middle, PEN);
    canvas.line(MARGIN, middle - 9, MARGIN, middle + 9, PEN);
    canvas.line(end, middle - 9, end, middle + 9, PEN);
    font.draw(canvas, Numbers.brief(length), end + 18, baseline);
    double free = end + 18 + font.width(Numbers.brief(length)) + MARGIN;
    font.draw(canvas, caption, Math.max(free, right - font.width(caption)), baseline);
  }
}
