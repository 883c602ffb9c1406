package org.lipfield.lib.meshreading;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Facets;
import org.lipfield.lib.topology.OverlapException;

/**
 * The cells of a listing's highest dimension as a sound mesh, and where each node and cell went.
 */
final class CheckedElements {
  /** The number of a node or a cell that is not in the mesh. */
  static final int NONE = -1;

  private final Listing listing;
  private final Consumer<String> warnings;
  private final boolean solid;
  private final int[] nodeNumbers;
  private final int[] elementNumbers;
  private final BitSet turned = new BitSet();
  private final CheckedCell checked;
  private final Domain domain;

  CheckedElements(Listing listing, String howToMesh, Consumer<String> warnings) {
    this.listing = listing;
    this.warnings = warnings;
    if (listing.dimension() < 2) {
      throw new InputException(
          listing.file(), "the mesh has no surface elements and no solid ones", howToMesh);
    }
    solid = listing.dimension() == 3;
    nodeNumbers = new int[listing.nodeCount()];
    elementNumbers = new int[listing.cellCount()];
    BitSet used = new BitSet(listing.nodeCount());
    DistinctElements elements = makeRoom(used);
    int[] axes = solid ? new int[] {0, 1, 2} : Plane.axes(listing, used, howToMesh, warnings);
    checked = solid ? new Polyhedron(listing) : new Polygon(listing, axes);
    double[] coordinates = numberNodes(used, axes);
    gather(elements);
    try {
      domain = Domain.ofRightHanded(elements.toMesh(axes.length, coordinates, nodeNumbers));
    } catch (OverlapException both) {
      throw overlap(both.first(), both.second());
    }
    if (solid) {
      warnOfInverted();
    }
    warnOfPieces();
    new HangingNodes(domain).warning().ifPresent(warnings);
  }

  Domain domain() {
    return domain;
  }

  /** Returns the mesh's number for a listed node, or {@link #NONE}. */
  int node(int listed) {
    return nodeNumbers[listed];
  }

  /** Returns the mesh's number for a cell, or {@link #NONE} for one of a lower dimension. */
  int element(int cell) {
    return elementNumbers[cell];
  }

  /** Returns what a message calls an element of the mesh. */
  String elementNoun() {
    return solid ? "solid element" : "surface element";
  }

  /** Returns what a message calls a facet. */
  String facetNoun() {
    return solid ? "face" : "side";
  }

  /** Returns the first cell that lists an element. It searches, so it is for messages only. */
  int cell(int element) {
    int cell = 0;
    while (elementNumbers[cell] != element) {
      cell++;
    }
    return cell;
  }

  /** Counts the elements and their corners, and marks their nodes. */
  private DistinctElements makeRoom(BitSet used) {
    int elements = 0;
    int corners = 0;
    for (int cell = 0; cell < listing.cellCount(); cell++) {
      if (listing.dimension(cell) == listing.dimension()) {
        elements++;
        for (int k = 0; k < listing.cornerCount(cell); k++, corners++) {
          used.set(listing.corner(cell, k));
        }
      }
    }
    return new DistinctElements(elements, corners);
  }

  private double[] numberNodes(BitSet used, int[] axes) {
    double[] coordinates = new double[axes.length * used.cardinality()];
    int count = 0;
    int unused = 0;
    for (int node = 0; node < nodeNumbers.length; node++) {
      if (used.get(node)) {
        for (int k = 0; k < axes.length; k++) {
          coordinates[axes.length * count + k] = listing.coordinate(node, axes[k]);
        }
        nodeNumbers[node] = count++;
      } else {
        nodeNumbers[node] = NONE;
        unused += listing.isMidNode(node) ? 0 : 1;
      }
    }
    warn("left out ", unused, "node", " that no " + elementNoun() + " uses");
    return coordinates;
  }

  private void gather(DistinctElements elements) {
    int curved = 0;
    int repeated = 0;
    int collapsed = 0;
    int concave = 0;
    Arrays.fill(elementNumbers, NONE);
    for (int cell = 0; cell < elementNumbers.length; cell++) {
      if (listing.dimension(cell) < listing.dimension()) {
        continue;
      }
      checked.load(cell);
      int next = elements.count();
      elementNumbers[cell] = elements.add(checked.nodes, checked.size);
      if (elementNumbers[cell] == next) {
        turned.set(next, checked.turned);
        curved += listing.isCurved(cell) ? 1 : 0;
        collapsed += checked.size < listing.cornerCount(cell) ? 1 : 0;
        concave += checked.concave ? 1 : 0;
      } else {
        repeated++;
      }
    }
    String noun = solid ? "element" : "quadrilateral";
    String simpler = solid ? "wedges, pyramids or tetrahedra" : "triangles";
    warn("reduced ", curved, "element", " of second or higher order to corners");
    warn("merged ", repeated, "repeated element", " with the first on the same nodes");
    warn("made " + simpler + " of ", collapsed, noun, " with a repeated node");
    warn("found ", concave, "concave " + noun, ", where results are less accurate");
  }

  /** Plane elements turn either way, but every format gives a solid a positive volume. */
  private void warnOfInverted() {
    Stream<String> labels = turned.stream().mapToObj(e -> String.valueOf(listing.label(cell(e))));
    warn(
        "reordered the corners of ",
        turned.cardinality(),
        "inverted element",
        ", with a negative volume as listed: " + Tally.first(labels, turned.cardinality()));
  }

  private void warnOfPieces() {
    Mesh mesh = domain.mesh();
    Facets facets = domain.facets();
    IndexSet reached = new IndexSet(mesh.elementCount());
    int pieces = 0;
    int visited = 0;
    for (int seed = 0; seed < mesh.elementCount(); seed++) {
      pieces += reached.add(seed) ? 1 : 0;
      for (; visited < reached.size(); visited++) {
        int element = reached.get(visited);
        for (int facet = facets.count(element) - 1; facet >= 0; facet--) {
          if (facets.across(element, facet) != Facets.NONE) {
            reached.add(facets.across(element, facet));
          }
        }
      }
    }
    if (pieces > 1) {
      warnings.accept(
          "the mesh is in "
              + pieces
              + " pieces that share no "
              + facetNoun()
              + ", and are not joined");
    }
  }

  /**
   * Of two elements that the file lists with opposite hands, the rarer hand is the inverted one.
   */
  private InputException overlap(int earlier, int later) {
    boolean inverted = turned.get(earlier) != turned.get(later);
    boolean rare = 2 * turned.cardinality() <= Arrays.stream(elementNumbers).max().orElse(0) + 1;
    boolean blameEarlier = inverted && turned.get(earlier) == rare;
    int cell = cell(blameEarlier ? earlier : later);
    return new InputException(
        listing.place(cell),
        "element "
            + listing.label(cell)
            + " overlaps element "
            + listing.label(cell(blameEarlier ? later : earlier)),
        (inverted ? "It" : "One")
            + " is inverted, or a part is meshed twice: mesh again near "
            + checked.where(cell));
  }

  private void warn(String before, int count, String noun, String after) {
    if (count > 0) {
      warnings.accept(before + Tally.of(count, noun) + after);
    }
  }
}
