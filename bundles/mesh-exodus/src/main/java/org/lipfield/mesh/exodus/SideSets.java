package org.lipfield.mesh.exodus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.lipfield.lib.arrayfiles.StoredArray;
import org.lipfield.lib.meshreading.GroupMembers;
import org.lipfield.lib.meshreading.Listing;

/**
 * Turns pairs of an element and a side number into facets.
 *
 * <p>The format takes a triangle with three coordinates for a shell: its sides 1 and 2 are its
 * faces, and 3 to 5 its edges. MOOSE writes plane meshes with three coordinates too, but numbers
 * the edges 1 to 3. Only the side sets together tell which is meant.
 */
final class SideSets {
  private record SideSet(GroupMembers members, StoredArray elements, StoredArray sides) {}

  private final Listing listing;
  private final List<ElementBlock> blocks;
  private final int[] firsts;
  private final List<SideSet> sets = new ArrayList<>();

  /** The side numbers that are given to triangles in three coordinates, less 1. */
  private final BitSet ofTriangles = new BitSet();

  SideSets(Listing listing, List<ElementBlock> blocks) {
    this.listing = listing;
    this.blocks = blocks;
    firsts = blocks.stream().mapToInt(ElementBlock::first).toArray();
  }

  /** Takes a set, whose members {@link #finish} will fill. */
  void add(GroupMembers members, StoredArray elements, StoredArray sides) {
    sets.add(new SideSet(members, elements, sides.ofSize(elements.size())));
    for (int k = 0; k < elements.size(); k++) {
      int cell = elements.reference(k, listing.cellCount(), "element");
      if (sidesOf(cell).equals(ElementBlock.EITHER_WAY)) {
        ofTriangles.set(sides.reference(k, 5, "side"));
      }
    }
  }

  void finish(Consumer<String> warnings) {
    String triangleSides = areShells(warnings) ? "**012" : "012";
    for (SideSet set : sets) {
      for (int k = 0; k < set.elements.size(); k++) {
        int cell = (int) set.elements.integer(k) - 1;
        String listed = sidesOf(cell);
        String sides = listed.equals(ElementBlock.EITHER_WAY) ? triangleSides : listed;
        char facet = sides.charAt(set.sides.reference(k, sides.length(), "side"));
        if (facet == ElementBlock.WHOLE) {
          set.members.cells().add(cell);
        } else {
          set.members.addFacet(cell, facet - '0');
        }
      }
    }
  }

  private boolean areShells(Consumer<String> warnings) {
    if (ofTriangles.length() > 3 || blocks.stream().anyMatch(b -> b.type().dimension() == 3)) {
      return true;
    }
    // Sides 1 and 2 alone could be faces, and side 3 alone the first edge.
    if (!ofTriangles.isEmpty() && !(ofTriangles.get(2) && ofTriangles.cardinality() > 1)) {
      warnings.accept(
          "took sides 1 to 3 of a triangle for its edges, as MOOSE does, though a shell's edges"
              + " are 3 to 5. Check the side sets, or export the mesh with two coordinates");
    }
    return false;
  }

  private String sidesOf(int cell) {
    int found = Arrays.binarySearch(firsts, cell);
    return blocks.get(found < 0 ? -found - 2 : found).sides();
  }
}
