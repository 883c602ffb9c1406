package org.lipfield.output.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.BoxTree;
import org.lipfield.lib.topology.Point;
import org.lipfield.output.geometry.Cell;
import org.lipfield.output.geometry.Solid;
import org.lipfield.output.geometry.Surface;

/**
 * The crack of a solid at any step, and the step at which each part of it broke. On one mesh that
 * step is kept by element, and from one mesh to the next by place.
 */
final class CrackGrowth {
  /** The damage from which an element is part of a crack, as in {@code history.csv}. */
  private static final double BROKEN = 0.95;

  /** The damage from which an element is part of the damage zone. */
  private static final double WEAKENED = 0.5;

  private static final int MOST_CRACK_FACES = 40_000;
  private static final int MOST_ZONE_FACES = 10_000;
  private static final int NEVER = Integer.MAX_VALUE;

  private final SavedSteps saved;

  /** The last step whose saved fields have been looked at, and its mesh. */
  private int seen;

  private Mesh mesh;

  /** For each element of that mesh, the first of its steps that has it broken. */
  private int[] brokeAt;

  /** What broke on earlier meshes. */
  private final List<Fragment> fragments = new ArrayList<>();

  private BoxTree places = new BoxTree(0, fragment -> List.of());

  private record Fragment(Cell cell, int step) {}

  /**
   * The surfaces inside a solid.
   *
   * @param steps the step at which the crack reached each of its vertices
   */
  record Surfaces(Surface crack, int[] steps, Surface zone) {}

  CrackGrowth(Mesh first, SavedSteps saved) {
    this.saved = saved;
    mesh = first;
    brokeAt = unbroken(first);
  }

  /**
   * Returns the surfaces of a step. They do not depend on the order in which steps are asked for.
   */
  Surfaces at(int step, Solid solid, double[] damage) {
    lookUpTo(step, damage);
    boolean sameMesh = damage.length == brokeAt.length;
    if (!sameMesh) {
      keepFragments();
    }
    Surface crack = solid.around(element -> damage[element] >= BROKEN, MOST_CRACK_FACES);
    int[] steps = new int[crack.nodes().length];
    Arrays.fill(steps, step);
    for (int face = 0; face < crack.elements().length; face++) {
      int element = crack.elements()[face];
      int broke = Math.min(sameMesh ? brokeAt[element] : NEVER, byPlace(solid.mesh(), element));
      for (int k = 0; k < crack.faces().cornerCount(face); k++) {
        int vertex = crack.faces().node(face, k);
        steps[vertex] = Math.min(steps[vertex], broke);
      }
    }
    return new Surfaces(
        crack, steps, solid.around(element -> damage[element] >= WEAKENED, MOST_ZONE_FACES));
  }

  private void lookUpTo(int step, double[] damage) {
    for (; seen < step; seen++) {
      try {
        if (saved.isDue(seen + 1)) {
          note(seen + 1, seen + 1 == step ? damage : saved.damage(seen + 1));
        }
      } catch (IOException e) {
        // What broke in a step that is lost counts as broken in the next.
      }
    }
  }

  private void note(int step, double[] damage) throws IOException {
    if (damage.length != brokeAt.length) {
      keepFragments();
      mesh = saved.mesh(step);
      brokeAt = unbroken(mesh);
    }
    for (int element = 0; element < damage.length; element++) {
      if (damage[element] >= BROKEN) {
        brokeAt[element] = Math.min(brokeAt[element], step);
      }
    }
  }

  /** Keeps the place of each broken element that no fragment holds yet. */
  private void keepFragments() {
    int known = fragments.size();
    for (int element = 0; element < brokeAt.length; element++) {
      if (brokeAt[element] != NEVER && byPlace(mesh, element) == NEVER) {
        fragments.add(new Fragment(Cell.of(mesh, element), brokeAt[element]));
      }
    }
    if (fragments.size() > known) {
      places = new BoxTree(fragments.size(), k -> fragments.get(k).cell().corners());
    }
  }

  /** Returns the step of the first fragment that holds the centre of an element. */
  private int byPlace(Mesh of, int element) {
    if (fragments.isEmpty()) {
      return NEVER;
    }
    Point centre = Cell.of(of, element).centre();
    return places
        .near(List.of(centre), 0)
        .mapToObj(fragments::get)
        .filter(fragment -> fragment.cell().contains(centre))
        .mapToInt(Fragment::step)
        .min()
        .orElse(NEVER);
  }

  private static int[] unbroken(Mesh mesh) {
    int[] steps = new int[mesh.elementCount()];
    Arrays.fill(steps, NEVER);
    return steps;
  }
}
