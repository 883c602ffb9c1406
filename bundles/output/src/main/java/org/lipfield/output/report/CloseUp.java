package org.lipfield.output.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;
import org.lipfield.output.drawing.Canvas;
import org.lipfield.output.drawing.StrokeFont;
import org.lipfield.output.geometry.Cell;
import org.lipfield.output.geometry.FramedMesh;
import org.lipfield.output.report.Portrait.Legend;
import org.lipfield.output.report.Portrait.Panel;

/**
 * A part of a plane crack, magnified until its elements can be told apart.
 *
 * @param centre the point of the body that is in the middle
 */
record CloseUp(Point centre, int magnification, int width, int height) {
  /** The shorter side of the view, in pixels, which is about the height of its colour bar. */
  private static final int SHORTEST = 640;

  /** The ridge of a crack is where damage is at least this share of its greatest. */
  private static final double RIDGE = 0.95;

  private static final int MOST_CANDIDATES = 500;
  private static final int LABEL = 28;
  private static final int PADDING = 14;

  /**
   * Looks at the point of the ridge that is deepest in the body: the tip of a crack from an edge,
   * or the middle of one that has crossed. There is none if nothing is damaged, or if the elements
   * there are legible in a view of the whole.
   */
  static Optional<CloseUp> of(FramedMesh body, double[] damage, double wholeScale) {
    Mesh mesh = body.mesh();
    double ridge = RIDGE * Arrays.stream(damage).max().orElse(0);
    int[] elements = IntStream.range(0, damage.length).filter(e -> damage[e] > ridge).toArray();
    if (elements.length == 0) {
      return Optional.empty();
    }
    record Candidate(Point centre, double depth) {}
    int stride = 1 + elements.length / MOST_CANDIDATES;
    Point deepest =
        IntStream.iterate(0, k -> k < elements.length, k -> k + stride)
            .mapToObj(k -> Cell.of(mesh, elements[k]).centre())
            .map(centre -> new Candidate(centre, depth(body, centre)))
            .max(Comparator.comparingDouble(Candidate::depth))
            .orElseThrow()
            .centre();
    double size =
        Arrays.stream(elements).mapToDouble(e -> Domain.size(mesh, e)).average().orElseThrow();
    int magnification = (int) Math.round(1.5 * PlaneView.LEGIBLE_SIDE / (wholeScale * size));
    int width = (int) Math.max(SHORTEST, wholeScale * body.box().extent()[0]);
    int height = (int) Math.max(SHORTEST, wholeScale * body.box().extent()[1]);
    return magnification < 2
        ? Optional.empty()
        : Optional.of(new CloseUp(deepest, magnification, width, height));
  }

  private static double depth(FramedMesh body, Point point) {
    int[] ends = body.outline();
    double depth = Double.POSITIVE_INFINITY;
    for (int k = 0; k < ends.length; k += 2) {
      Point from = Domain.node(body.mesh(), ends[k]);
      depth = Math.min(depth, point.distance(from, Domain.node(body.mesh(), ends[k + 1])));
    }
    return depth;
  }

  /** Frames, in a view of the whole body, the part that is magnified. */
  void mark(Canvas canvas, PlaneView whole) {
    double x = whole.left() + whole.scale() * offset(whole.body(), 0);
    double y = whole.bottom() - whole.scale() * offset(whole.body(), 1);
    double across = width / 2.0 / magnification;
    double down = height / 2.0 / magnification;
    canvas.frame(x - across, y - down, x + across, y + down, DamagePicture.PEN);
  }

  /** Draws the view, with its magnification in a corner. */
  Panel panel(FramedMesh body, double[] damage, double wholeScale) throws IOException {
    double scale = magnification * wholeScale;
    PlaneView view =
        new PlaneView(
            body,
            width / 2.0 - scale * offset(body, 0),
            height / 2.0 + scale * offset(body, 1),
            scale);
    Canvas canvas = new Canvas(width, height);
    view.paintMesh(canvas, damage);

    StrokeFont font = new StrokeFont(LABEL);
    String label = "× " + magnification;
    for (int row = 0; row < LABEL + 2 * PADDING; row++) {
      canvas.span(row, 0, font.width(label) + 2 * PADDING, Palette.WHITE);
    }
    font.draw(canvas, label, PADDING, PADDING + LABEL);
    canvas.frame(1, 1, width - 1, height - 1, DamagePicture.PEN);
    return new Panel(
        width,
        height,
        scale,
        Legend.ofDamage(),
        (onto, left, top) -> onto.paste(canvas, (int) left, (int) top));
  }

  private double offset(FramedMesh body, int axis) {
    return centre.along(axis) - body.box().origin()[axis];
  }
}
