package org.lipfield.output.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.Step;

/**
 * The steps whose fields the page holds: all if they fit, and else an even spread that has the last
 * step and the peak. A step that was not offered as it came is read back, one at a time.
 *
 * <p>The page holds the last mesh anyway. A step on an earlier one brings its own, at the cost of
 * other steps.
 */
final class Frames {
  /** More than the JSON around a frame's fields takes, or the indentation of a mesh. */
  private static final int WRAPPING = 400;

  private final Sketch sketch;
  private final BiFunction<Mesh, double[], Sketch> earlier;
  private final SavedSteps saved;
  private final Map<Integer, Sketch.Fields> offered = new HashMap<>();
  private int offeredBytes;

  /** The fields of a step, and the sketch that they are on. */
  private record Drawn(Sketch sketch, Sketch.Fields fields) {}

  /** Takes the sketch of the last mesh, and a way to sketch an earlier one with its damage. */
  Frames(Sketch sketch, BiFunction<Mesh, double[], Sketch> earlier, SavedSteps saved) {
    this.earlier = earlier;
    this.sketch = sketch;
    this.saved = saved;
  }

  /**
   * Packs a step on the last mesh now, to save reading it back, unless a page's worth is held
   * already.
   */
  void offer(Step step) throws IOException {
    if (offeredBytes < Page.BUDGET) {
      Sketch.Fields fields =
          sketch.fields(step.history().size(), step.damage(), step.displacement());
      offered.put(step.history().size(), fields);
      offeredBytes += fields.packed().length() + WRAPPING;
    }
  }

  /** Returns as many steps as fit in a number of bytes, for {@code main.js}. */
  Map<String, Object> select(Curves curves, int budget) throws IOException {
    Map<String, double[]> readouts = curves.readouts();
    Map<Integer, Object> frames = new TreeMap<>();
    List<Object> meshes = new ArrayList<>();
    int unreadable = 0;
    int left = budget;
    int[] steps = saved.upTo(curves.steps());
    int peak = Arrays.binarySearch(steps, curves.peakStep());
    for (int place : byImportance(steps.length, peak < 0 ? -peak - 1 : peak + 1)) {
      int step = steps[place - 1];
      try {
        Drawn drawn = draw(step);
        Map<String, Object> frame =
            new HashMap<>(frame(step, curves.vertex(step), drawn.fields(), readouts.values()));
        left -= drawn.fields().packed().length() + WRAPPING;
        if (!drawn.sketch().equals(sketch)) {
          Map<String, Object> geometry = drawn.sketch().geometry();
          if (!meshes.contains(geometry)) {
            left -= Page.json(geometry).length() + WRAPPING;
            if (left >= 0) {
              meshes.add(geometry);
            }
          }
          frame.put("mesh", meshes.indexOf(geometry));
        }
        if (left < 0) {
          break;
        }
        frames.put(step, frame);
      } catch (IOException e) {
        unreadable++; // Users delete old steps to make room, and may then resume.
      }
    }
    return Map.of(
        "readouts",
        readouts.keySet(),
        "saved",
        steps.length,
        "unreadable",
        unreadable,
        "meshes",
        meshes,
        "frames",
        frames.values());
  }

  private Drawn draw(int step) throws IOException {
    Sketch.Fields fields = offered.get(step);
    if (fields != null) {
      return new Drawn(sketch, fields);
    }
    double[] damage = saved.damage(step);
    Sketch own =
        damage.length == sketch.elementCount() ? sketch : earlier.apply(saved.mesh(step), damage);
    return new Drawn(own, own.fields(step, damage, saved.displacement(step)));
  }

  private static Map<String, Object> frame(
      int step, int vertex, Sketch.Fields fields, Collection<double[]> readouts) {
    return Map.of(
        "step",
        step,
        "vertex",
        vertex,
        "readouts",
        readouts.stream().map(column -> column[step]).toList(),
        "reach",
        fields.reach(),
        "tick",
        fields.tick(),
        "fields",
        fields.packed());
  }

  /** Returns 1 to {@code steps}, in an order of which any beginning is spread evenly. */
  static List<Integer> byImportance(int steps, int peak) {
    Set<Integer> order = new LinkedHashSet<>(List.of(steps, peak, Math.min(1, steps)));
    // Reversing the bits of a counter halves the widest gaps first, all over the range.
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(steps);
    for (int k = 1; k < 1 << bits; k++) {
      int fraction = Integer.reverse(k) >>> (Integer.SIZE - bits);
      order.add((int) (((long) fraction * steps) >> bits));
    }
    order.remove(0);
    return List.copyOf(order);
  }
}
