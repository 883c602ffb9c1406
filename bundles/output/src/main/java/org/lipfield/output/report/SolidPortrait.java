package org.lipfield.output.report;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.output.drawing.Axis;
import org.lipfield.output.geometry.Solid;

/** A solid, from outside with the damage on its skin, and then with its crack seen through it. */
final class SolidPortrait implements Portrait {
  private static final int MOST_INTERVALS = 6;

  private final Solid solid;
  private final CrackGrowth growth;

  SolidPortrait(Mesh mesh, CrackGrowth growth) {
    solid = new Solid(mesh);
    this.growth = growth;
  }

  @Override
  public boolean followsDamage() {
    return false;
  }

  @Override
  public Sketch sketch(double[] damage) {
    return new SolidSketch(solid, growth);
  }

  @Override
  public List<Panel> panels(int step, double[] damage) {
    return panels(step, damage, false);
  }

  @Override
  public List<Panel> meshPanels(int step, double[] damage) {
    return panels(step, damage, true);
  }

  private List<Panel> panels(int step, double[] damage, boolean withSides) {
    SolidScene scene = new SolidScene(solid.skin(Integer.MAX_VALUE), damage);
    Panel outside = scene.outside(withSides);
    CrackGrowth.Surfaces inside = growth.at(step, solid, damage);
    if (inside.zone().elements().length == 0) {
      return List.of(outside);
    }
    return List.of(outside, scene.through(inside, legend(inside.steps(), step)));
  }

  /** Each step has an equal share of the colours, around its tick. */
  private static Legend legend(int[] steps, int now) {
    IntSummaryStatistics range = Arrays.stream(steps).summaryStatistics();
    int first = Math.min(now, range.getMin());
    int last = Math.max(first, range.getMax());
    int spacing = (int) Axis.round(Math.max(1, (double) (last - first) / MOST_INTERVALS));
    double[] ticks =
        IntStream.rangeClosed(first, last).filter(s -> s % spacing == 0).asDoubleStream().toArray();
    int[] colours = Palette.steps();
    if (first == last) {
      Arrays.fill(colours, colours[colours.length / 2]);
    }
    return new Legend("broke\nat step", colours, first - 0.5, last + 0.5, ticks);
  }
}
