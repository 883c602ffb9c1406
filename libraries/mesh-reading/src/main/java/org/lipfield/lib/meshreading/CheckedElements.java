package org.lipfield.lib.meshreading;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.topology.OverlapException;
import org.lipfield.lib.topology.Sides;

/** The surface elements of a listing as a sound mesh, and where each node and cell went. */
final class CheckedElements {
  private final Listing listing;
  private final Consumer<String> warnings;
  private final int[] nodeNumbers;
  private final int[] elementNumbers;
  private final IntList firstCells = new IntList();
  private final Mesh mesh;
  private final Sides sides;

  CheckedElements(Listing listing, String howToMesh, Consumer<String> warnings) {
    this.listing = listing;
    this.warnings = warnings;
    nodeNumbers = new int[listing.nodeCount()];
    elementNumbers = new int[listing.cellCount()];
    BitSet used = usedNodes();
    if (used.isEmpty()) {
      throw new InputException(
          listing.file(),
          "the mesh has no surface elements (triangles or quadrilaterals)",
          howToMesh);
    }
    Plane.require(listing, used);
    double[] coordinates = numberNodes(used);
    int[] corners = distinctElements();
    sides = pairSides(used.cardinality(), corners);
    mesh = compress(coordinates, corners);
    int pieces = pieceCount();
    if (pieces > 1) {
      warnings.accept(
          "the mesh is in " + pieces + " pieces that share no side, and are not joined");
    }
  }

  Mesh mesh() {
    return mesh;
  }

  Sides sides() {
    return sides;
  }

  /** Returns the mesh's number for a listed node, or {@link Sides#NONE}. */
  int node(int listed) {
    return nodeNumbers[listed];
  }

  /** Returns the mesh's number for a cell, or {@link Sides#NONE} for a point or a line. */
  int element(int cell) {
    return elementNumbers[cell];
  }

  private BitSet usedNodes() {
    BitSet used = new BitSet(listing.nodeCount());
    for (int cell = 0; cell < listing.cellCount(); cell++) {
      int size = listing.cornerCount(cell);
      for (int k = 0; size > 2 && k < size; k++) {
        used.set(listing.corner(cell, k));
      }
    }
    return used;
  }

  private double[] numberNodes(BitSet used) {
    double[] coordinates = new double[2 * used.cardinality()];
    int count = 0;
    int unused = 0;
    for (int node = 0; node < nodeNumbers.length; node++) {
      if (used.get(node)) {
        coordinates[2 * count] = listing.coordinate(node, 0);
        coordinates[2 * count + 1] = listing.coordinate(node, 1);
        nodeNumbers[node] = count++;
      } else {
        nodeNumbers[node] = Sides.NONE;
        unused += listing.isMidNode(node) ? 0 : 1;
      }
    }
    warn("left out ", unused, "node", " that no surface element uses");
    return coordinates;
  }

  /** Returns the corners of each element, four to an element, by the mesh's node numbers. */
  private int[] distinctElements() {
    IntList corners = new IntList();
    Labels keys = new Labels();
    Polygon polygon = new Polygon(listing);
    int curved = 0;
    int repeated = 0;
    int collapsed = 0;
    int concave = 0;
    Arrays.fill(elementNumbers, Sides.NONE);
    for (int cell = 0; cell < elementNumbers.length; cell++) {
      if (listing.cornerCount(cell) < 3) {
        continue;
      }
      polygon.load(cell);
      int element = keys.add(polygon.key());
      elementNumbers[cell] = element;
      if (element == firstCells.size()) {
        firstCells.add(cell);
        for (int k = 0; k < Sides.STRIDE; k++) {
          corners.add(polygon.node(k));
        }
        curved += listing.isCurved(cell) ? 1 : 0;
        collapsed += polygon.size() < listing.cornerCount(cell) ? 1 : 0;
        concave += polygon.isConcave() ? 1 : 0;
      } else if (polygon.matches(corners, Sides.STRIDE * element)) {
        repeated++;
      } else {
        throw overlap(firstCells.get(element), cell);
      }
    }
    warn("reduced ", curved, "element", " of second or higher order to corners");
    warn("merged ", repeated, "repeated element", " with the first on the same nodes");
    warn("made triangles of ", collapsed, "quadrilateral", " with a repeated node");
    warn("found ", concave, "concave quadrilateral", ", where results are less accurate");
    return renumbered(corners.toArray());
  }

  private int[] renumbered(int[] corners) {
    for (int k = 0; k < corners.length; k++) {
      corners[k] = corners[k] == Sides.NONE ? Sides.NONE : nodeNumbers[corners[k]];
    }
    return corners;
  }

  private Sides pairSides(int nodeCount, int[] corners) {
    try {
      return new Sides(nodeCount, corners);
    } catch (OverlapException both) {
      throw overlap(firstCells.get(both.first()), firstCells.get(both.second()));
    }
  }

  /** Counts the sets of elements that shared sides join. */
  private int pieceCount() {
    IndexSet reached = new IndexSet(firstCells.size());
    int pieces = 0;
    int visited = 0;
    for (int seed = 0; seed < firstCells.size(); seed++) {
      pieces += reached.add(seed) ? 1 : 0;
      for (; visited < reached.size(); visited++) {
        for (int k = 0; k < Sides.STRIDE; k++) {
          int across = sides.opposite(Sides.STRIDE * reached.get(visited) + k);
          if (across != Sides.NONE) {
            reached.add(Sides.element(across));
          }
        }
      }
    }
    return pieces;
  }

  private static Mesh compress(double[] coordinates, int[] corners) {
    int[] offsets = new int[corners.length / Sides.STRIDE + 1];
    IntList nodes = new IntList();
    for (int k = 0; k < corners.length; k++) {
      if (corners[k] != Sides.NONE) {
        nodes.add(corners[k]);
        offsets[Sides.element(k) + 1] = nodes.size();
      }
    }
    return Mesh.of(2, coordinates, offsets, nodes.toArray());
  }

  private InputException overlap(int firstCell, int cell) {
    return new InputException(
        listing.place(cell),
        "element " + listing.label(cell) + " overlaps element " + listing.label(firstCell),
        "One is inverted, or a surface is meshed twice: mesh again near "
            + Polygon.where(listing, cell));
  }

  private void warn(String before, int count, String noun, String after) {
    if (count > 0) {
      warnings.accept(before + Tally.of(count, noun) + after);
    }
  }
}
