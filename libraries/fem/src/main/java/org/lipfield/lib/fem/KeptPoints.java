package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.model.MaterialPoint;

/**
 * The last response at each point of the nonlinear elements, so that the tangent, the force, the
 * line search and the energy of an iterate share one evaluation. A linear element costs no more to
 * evaluate than to look up, and takes no room.
 *
 * <p>A kept response is the one that the material would give again, so no answer depends on which
 * elements found room. Threads may use different elements at once.
 */
final class KeptPoints {
  /** The size of a plastic point of a plane body, which holds that of a solid too, rounded up. */
  private static final long POINT_BYTES = 1024;

  /** An eighth of the heap at most, since the factor of the stiffness needs the rest. */
  private static final long HEAP_PARTS = 8;

  private final MaterialPoint[] @Nullable [] points;
  private final long capacity;
  private final AtomicLong taken = new AtomicLong();

  private KeptPoints(int elements, long capacity) {
    points = new MaterialPoint[elements][];
    this.capacity = capacity;
  }

  static KeptPoints none() {
    return new KeptPoints(0, 0);
  }

  static KeptPoints withinHeap(int elements) {
    return new KeptPoints(elements, Runtime.getRuntime().maxMemory() / HEAP_PARTS / POINT_BYTES);
  }

  /** Returns the points of an element, or null if it is linear or there is no room for them. */
  MaterialPoint @Nullable [] of(Bulk bulk, int element, int count) {
    if (capacity == 0 || !bulk.isNonlinear(element)) {
      return null;
    } else if (points[element] == null && taken.get() < capacity) {
      taken.addAndGet(count);
      MaterialPoint[] made = new MaterialPoint[count];
      Arrays.setAll(made, k -> bulk.model(element).newPoint());
      invalidate(made);
      points[element] = made;
    }
    return points[element];
  }

  /** Marks every response as out of date, as it is once the history has changed. */
  void invalidate() {
    for (MaterialPoint[] element : points) {
      if (element != null) {
        invalidate(element);
      }
    }
  }

  /** Drops every point, since each was made for its material. */
  void clear() {
    Arrays.fill(points, null);
    taken.set(0);
  }

  private static void invalidate(MaterialPoint[] element) {
    for (MaterialPoint point : element) {
      point.damage = Double.NaN;
    }
  }
}
