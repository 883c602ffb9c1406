package org.lipfield.output.report;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.output.drawing.Canvas;
import org.lipfield.output.geometry.FramedMesh;

/**
 * A plane body, with every element in the colour of its damage.
 *
 * @param lipMesh null for an earlier mesh of a run, whose Lip-mesh is not stored
 */
record PlanePortrait(FramedMesh body, @Nullable LipMesh lipMesh) implements Portrait {
  private static final int LONGER_SIDE = 1300;

  @Override
  public boolean followsDamage() {
    return body.mesh().elementCount() > PlaneSketch.MOST_ELEMENTS;
  }

  @Override
  public Sketch sketch(double[] damage) {
    return new PlaneSketch(body, lipMesh, damage);
  }

  @Override
  public List<Panel> panels(int step, double[] damage) {
    return List.of(
        whole(
            (canvas, view) -> {
              view.paintDamage(canvas, damage);
              view.paintOutline(canvas);
            }));
  }

  @Override
  public List<Panel> meshPanels(int step, double[] damage) throws IOException {
    Optional<CloseUp> closeUp = CloseUp.of(body, damage, scale());
    Panel whole =
        whole(
            (canvas, view) -> {
              view.paintMesh(canvas, damage);
              closeUp.ifPresent(part -> part.mark(canvas, view));
            });
    return closeUp.isEmpty()
        ? List.of(whole)
        : List.of(whole, closeUp.get().panel(body, damage, scale()));
  }

  private Panel whole(BiConsumer<Canvas, PlaneView> painting) {
    double width = scale() * body.box().extent()[0];
    double height = scale() * body.box().extent()[1];
    Painter painter =
        (canvas, left, top) ->
            painting.accept(canvas, new PlaneView(body, left, top + height, scale()));
    return new Panel(width, height, scale(), Legend.ofDamage(), painter);
  }

  private double scale() {
    return LONGER_SIDE / body.box().size();
  }
}
