package org.lipfield.output.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.lipfield.api.simulation.Step;

/**
 * The steps whose fields the page holds: all if they fit, and else an even spread that has the last
 * step and the peak. A step that was not offered as it came is read back, one at a time.
 */
final class Frames {
  /** More than the JSON around a frame's fields takes. */
  private static final int WRAPPING = 400;

  private final Sketch sketch;
  private final SavedSteps saved;
  private final Map<Integer, Sketch.Fields> offered = new HashMap<>();
  private int offeredBytes;

  Frames(Sketch sketch, SavedSteps saved) {
    this.sketch = sketch;
    this.saved = saved;
  }

  /** Packs a step now to save reading it back, unless a page's worth is held already. */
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
    int unreadable = 0;
    int left = budget;
    int[] steps = saved.upTo(curves.steps());
    int peak = Arrays.binarySearch(steps, curves.peakStep());
    for (int place : byImportance(steps.length, peak < 0 ? -peak - 1 : peak + 1)) {
      int step = steps[place - 1];
      try {
        Sketch.Fields fields = fields(step);
        left -= fields.packed().length() + WRAPPING;
        if (left < 0) {
          break;
        }
        frames.put(step, frame(step, curves.vertex(step), fields, readouts.values()));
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
        "frames",
        frames.values());
  }

  private Sketch.Fields fields(int step) throws IOException {
    Sketch.Fields fields = offered.get(step);
    return fields != null
        ? fields
        : sketch.fields(step, saved.damage(step), saved.displacement(step));
  }

  private static Object frame(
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
