package org.lipfield.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lipfield.api.simulation.Step;
import org.lipfield.lib.resultfiles.LoadCurve;
import org.lipfield.output.drawing.Markup;
import org.lipfield.output.drawing.Resources;
import org.lipfield.output.summary.Json;

/** {@code report.html}: a template filled with its style, its scripts, the charts and the data. */
final class Page {
  /** The page stays under 10 MB, with room left for its own text. */
  static final int BUDGET = 9_500_000;

  private static final List<String> SHARED_SCRIPTS =
      List.of("dom.js", "unpack.js", "camera.js", "viewer.js", "charts.js", "facts.js");

  private final Map<String, String> fixedParts = new HashMap<>();
  private final Frames frames;

  /** Prepares all that does not depend on the steps. */
  Page(String title, Sketch sketch, Frames frames) throws IOException {
    fixedParts.put("title", Markup.escape(title));
    fixedParts.put("style", Resources.text(Page.class, "report.css"));
    fixedParts.put("script", scripts(sketch));
    fixedParts.put("palette", json(Packer.pack(Palette.damage())));
    fixedParts.put("geometry", json(sketch.geometry()));
    this.frames = frames;
  }

  /** Takes a step early. That is optional, and does not change the page. */
  void offer(Step step) throws IOException {
    frames.offer(step);
  }

  /** Returns the page. The fields of the steps get the room that the rest leaves. */
  String html(Map<String, Object> summary, Curves curves) throws IOException {
    Map<String, String> parts = new HashMap<>(fixedParts);
    parts.put("heading", curves.title());
    parts.put("responses", responses(curves));
    parts.put("energies", curves.energies().svg());
    parts.put("summary", json(summary));
    int room = BUDGET;
    for (String part : parts.values()) {
      room -= part.getBytes(UTF_8).length;
    }
    parts.put("steps", json(frames.select(curves, room)));
    return fill(Resources.text(Page.class, "report.html"), parts);
  }

  private static String responses(Curves curves) {
    StringBuilder html = new StringBuilder();
    for (LoadCurve curve : curves.curves()) {
      html.append(html.isEmpty() ? "<figure" : "<figure hidden");
      html.append(" data-name=\"").append(Markup.escape(curve.y().name())).append("\">");
      html.append(curves.chart(curve).svg()).append("</figure>\n");
    }
    return html.toString();
  }

  private static String scripts(Sketch sketch) throws IOException {
    List<String> names = new ArrayList<>(SHARED_SCRIPTS);
    names.addAll(sketch.scripts());
    names.add("main.js");
    StringBuilder scripts = new StringBuilder();
    for (String name : names) {
      scripts.append(Resources.text(Page.class, name)).append('\n');
    }
    return scripts.toString();
  }

  /** With no {@code <} in it, users' text cannot end the script element that holds it. */
  static String json(Object tree) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Json.write(tree, bytes);
    return bytes.toString(UTF_8).replace("<", "\\u003c");
  }

  /** Fills each <code>{{name}}</code> in one pass, so that no part is searched for names. */
  private static String fill(String template, Map<String, String> parts) {
    StringBuilder page = new StringBuilder();
    int done = 0;
    for (int open = template.indexOf("{{"); open >= 0; open = template.indexOf("{{", done)) {
      int close = template.indexOf("}}", open);
      page.append(template, done, open);
      page.append(Objects.requireNonNull(parts.get(template.substring(open + 2, close))));
      done = close + 2;
    }
    return page.append(template, done, template.length()).toString();
  }
}
