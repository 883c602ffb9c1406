package org.lipfield.lib.topology;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.IntList;

/** The boundary of a plane mesh: its outer edges, its holes and both lips of its slits. */
public final class Outline {
  private final Sides sides;

  private Outline(Sides sides) {
    this.sides = sides;
  }

  /**
   * Returns the boundary of a mesh.
   *
   * @throws IllegalArgumentException as {@link Sides#of} does
   */
  public static Outline of(Mesh mesh) {
    return new Outline(Sides.of(mesh));
  }

  /** Returns two nodes for each side of the boundary, with the body on the left. */
  public int[] sides() {
    IntList ends = new IntList();
    for (int side = 0; side < sides.count(); side++) {
      if (sides.isBoundary(side)) {
        ends.add(sides.from(side));
        ends.add(sides.to(side));
      }
    }
    return ends.toArray();
  }

  /**
   * Returns the nodes round each closed loop, with the body on the left. Bodies that touch at a
   * node have a loop each.
   */
  public List<int[]> loops() {
    List<int[]> loops = new ArrayList<>();
    BitSet walked = new BitSet(sides.count());
    for (int first = 0; first < sides.count(); first++) {
      if (sides.isBoundary(first) && !walked.get(first)) {
        IntList loop = new IntList();
        for (int side = first; !walked.get(side); side = following(side)) {
          walked.set(side);
          loop.add(sides.from(side));
        }
        loops.add(loop.toArray());
      }
    }
    return loops;
  }

  /** Turns about the end of a boundary side, through the body, to the next one. */
  private int following(int side) {
    int next = sides.next(side);
    while (!sides.isBoundary(next)) {
      next = sides.next(sides.opposite(next));
    }
    return next;
  }
}
