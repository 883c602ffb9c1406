package org.lipfield.output.report;

import java.io.IOException;
import java.util.Arrays;
import org.lipfield.output.geometry.Solid;
import org.lipfield.output.geometry.Surface;

/** The crack of a solid at any step, and the step at which each part of it broke. */
final class CrackGrowth {
  /** The damage from which an element is part of a crack, as in {@code history.csv}. */
  private static final double BROKEN = 0.95;

  /** The damage from which an element is part of the damage zone. */
  private static final double WEAKENED = 0.5;

  private static final int MOST_CRACK_FACES = 40_000;
  private static final int MOST_ZONE_FACES = 10_000;

  private final Solid solid;
  private final SavedSteps saved;

  /** For each element, the first step up to {@link #seen} whose saved fields have it broken. */
  private final int[] brokeAt;

  private int seen;

  /**
   * The surfaces inside a solid.
   *
   * @param steps the step at which the crack reached each of its vertices
   */
  record Surfaces(Surface crack, int[] steps, Surface zone) {}

  CrackGrowth(Solid solid, SavedSteps saved, int elementCount) {
    this.solid = solid;
    this.saved = saved;
    brokeAt = new int[elementCount];
    Arrays.fill(brokeAt, Integer.MAX_VALUE);
  }

  /**
   * Returns the surfaces of a step. They do not depend on the order in which steps are asked for.
   */
  Surfaces at(int step, double[] damage) {
    for (; seen < step; seen++) {
      try {
        if (saved.isDue(seen + 1)) {
          note(seen + 1, seen + 1 == step ? damage : saved.damage(seen + 1));
        }
      } catch (IOException e) {
        // What broke in a step that is lost counts as broken in the next.
      }
    }
    Surface crack = solid.around(element -> damage[element] >= BROKEN, MOST_CRACK_FACES);
    int[] steps = new int[crack.nodes().length];
    Arrays.fill(steps, step);
    for (int face = 0; face < crack.elements().length; face++) {
      for (int k = 0; k < crack.faces().cornerCount(face); k++) {
        int vertex = crack.faces().node(face, k);
        steps[vertex] = Math.min(steps[vertex], brokeAt[crack.elements()[face]]);
      }
    }
    return new Surfaces(
        crack, steps, solid.around(element -> damage[element] >= WEAKENED, MOST_ZONE_FACES));
  }

  private void note(int step, double[] damage) {
    for (int element = 0; element < damage.length; element++) {
      if (damage[element] >= BROKEN) {
        brokeAt[element] = Math.min(brokeAt[element], step);
      }
    }
  }
}
