package org.lipfield.output.report;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The steps whose fields the page holds: all if they fit, and else an even spread that has the last
 * step and the peak. One step is in memory at a time.
 */
final class Frames {
  /** More than the JSON around a frame's fields takes. */
  private static final int WRAPPING = 400;

  private final Map<Integer, Object> frames = new TreeMap<>();
  private int unreadable;

  /**
   * Packs steps until a budget of bytes is spent.
   *
   * @param readouts the columns to show with each frame, by step
   */
  Frames(Sketch sketch, SavedSteps saved, List<Integer> wanted, List<double[]> readouts, int budget)
      throws IOException {
    int left = budget;
    for (int step : wanted) {
      double[] damage;
      double[] displacement;
      try {
        damage = saved.damage(step);
        displacement = saved.displacement(step);
      } catch (IOException e) {
        unreadable++; // Users delete old steps to make room, and may then resume.
        continue;
      }
      Sketch.Fields fields = sketch.fields(damage, displacement);
      left -= fields.packed().length() + WRAPPING;
      if (left < 0) {
        return;
      }
      frames.put(
          step,
          Map.of(
              "step", step,
              "readouts", readouts.stream().map(column -> column[step]).toList(),
              "reach", fields.reach(),
              "tick", fields.tick(),
              "fields", fields.packed()));
    }
  }

  /** Returns every step, in an order of which any beginning is spread evenly over the run. */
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

  /** Returns the frames by ascending step, for {@code model.js}. */
  List<Object> all() {
    return List.copyOf(frames.values());
  }

  /** Returns how many steps were wanted, but are missing or damaged. */
  int unreadable() {
    return unreadable;
  }
}
