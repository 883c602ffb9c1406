package org.lipfield.output.drawing;

import org.lipfield.lib.text.Numbers;

/** Builds an SVG element. Text is escaped; a pen is attributes, and is trusted. */
final class Svg {
  private final StringBuilder xml = new StringBuilder();

  Svg(int width, int height, String description) {
    xml.append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
    number("width", width);
    number("height", height);
    xml.append(" viewBox=\"0 0 ").append(width).append(' ').append(height);
    xml.append("\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"14\" fill=\"#222\"");
    xml.append(" role=\"img\" aria-label=\"").append(Markup.escape(description)).append("\">\n");
    xml.append("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
  }

  void line(double x1, double y1, double x2, double y2, String pen) {
    xml.append("<line");
    number("x1", x1);
    number("y1", y1);
    number("x2", x2);
    number("y2", y2);
    xml.append(' ').append(pen).append("/>\n");
  }

  void polyline(double[] x, double[] y, String pen) {
    xml.append("<polyline fill=\"none\" stroke-linejoin=\"round\" ").append(pen);
    xml.append(" points=\"");
    for (int k = 0; k < x.length; k++) {
      xml.append(k == 0 ? "" : " ").append(position(x[k])).append(',').append(position(y[k]));
    }
    xml.append("\"/>\n");
  }

  void dot(double x, double y, String colour) {
    xml.append("<circle");
    number("cx", x);
    number("cy", y);
    xml.append(" r=\"2.5\" fill=\"").append(colour).append("\"/>\n");
  }

  void text(double x, double y, String anchor, String text) {
    xml.append("<text");
    number("x", x);
    number("y", y);
    endText(anchor, text);
  }

  /** Adds centred text that reads upward. */
  void uprightText(double x, double y, String text) {
    xml.append("<text transform=\"rotate(-90)\"");
    number("x", -y);
    number("y", x);
    endText("middle", text);
  }

  String close() {
    return xml.append("</svg>\n").toString();
  }

  private void endText(String anchor, String text) {
    xml.append(" text-anchor=\"").append(anchor).append("\">");
    xml.append(Markup.escape(text)).append("</text>\n");
  }

  private void number(String attribute, double value) {
    xml.append(' ').append(attribute).append("=\"").append(position(value)).append('"');
  }

  private static String position(double value) {
    return Numbers.exact(Math.rint(100 * value) / 100);
  }
}
