package org.lipfield.mesh.abaqus;

import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.InputException;
import org.lipfield.lib.meshreading.CellType;
import org.lipfield.lib.meshreading.Cursor;
import org.lipfield.lib.meshreading.Labels;
import org.lipfield.lib.meshreading.Listing;
import org.lipfield.lib.meshreading.Members;

/** Reads the nodes and elements of a scope into the listing. */
final class Geometry {
  private final Listing listing;
  private final Scope scope;
  private final double[] xyz = new double[3];
  private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
  private double reach;

  Geometry(Listing listing, Scope scope) {
    this.listing = listing;
    this.scope = scope;
  }

  /** Reads {@code *Node}, in the coordinates of a {@code *System} within a placed instance. */
  void nodes(Block block, Placement system, Placement instance, @Nullable Members set) {
    char coordinates = block.keyword().choice("SYSTEM", "R").charAt(0);
    if (coordinates != 'R' && coordinates != 'C') {
      throw block.error(
          "only rectangular and cylindrical coordinates are supported", "Use SYSTEM=R or SYSTEM=C");
    }
    DataLines data = block.data();
    while (data.nextLine()) {
      if (!data.hasField()) {
        continue;
      }
      data.refuseDecimalCommas(4);
      long label = data.label("a node number");
      data.reals(xyz, "a coordinate");
      if (coordinates == 'C') {
        double angle = Math.toRadians(xyz[1]);
        xyz[1] = xyz[0] * Math.sin(angle);
        xyz[0] *= Math.cos(angle);
      }
      system.apply(xyz);
      heights.accept(xyz[2]);
      reach = Math.max(reach, Math.max(Math.abs(xyz[0]), Math.abs(xyz[1])));
      instance.apply(xyz);
      int node = scope.nodes().add(label);
      listing.defineNode(node, label, xyz, data.position());
      if (set != null) {
        set.add(node);
      }
    }
  }

  /** Tells whether z varies among the nodes, as they were drawn, by more than round-off. */
  boolean leavesThePlane() {
    return heights.getMax() - heights.getMin() > 1e-9 * reach;
  }

  /** Reads {@code *Element}. The nodes of an element may go on over several lines. */
  void elements(Block block, CellType type, @Nullable Members set) {
    DataLines data = block.data();
    int[] nodes = new int[type.nodes()];
    boolean line = type.dimension() == 1;
    while (data.nextLine()) {
      if (!data.hasField()) {
        continue;
      }
      long label = data.label("an element number");
      for (int k = 0; k < nodes.length; k++) {
        if (!data.hasField() && !(data.endsWithComma() && data.nextLine() && data.hasField())) {
          throw data.error(
              "element " + label + " has " + k + " of its " + nodes.length + " nodes",
              "Correct the line or the TYPE, and check that the file is not truncated");
        }
        // Abaqus lists the nodes of a line from one end to the other, and we list the ends first.
        nodes[line && k > 0 ? nodes.length - k : k] = node(data, label);
      }
      // A beam may have one more node, which only orients its section.
      if (!line && data.hasField()) {
        throw data.error(
            "element " + label + " has more than " + nodes.length + " nodes",
            "Correct the line or the TYPE");
      }
      if (scope.elements().add(label) != listing.cellCount()) {
        throw data.error("element " + label + " is defined twice", "Give each a number of its own");
      }
      int cell = listing.addCell(type, nodes, label, data.position());
      if (set != null) {
        set.add(cell);
      }
    }
  }

  private int node(DataLines data, long element) {
    if (data.atLabel()) {
      long label = data.label("a node number");
      int node = scope.nodes().indexOf(label);
      if (node == Labels.ABSENT) {
        throw undefined(data, element, String.valueOf(label));
      }
      return node;
    }
    String field = data.name();
    Scope.Reference reference = scope.resolve(field);
    int node = reference.scope().nodes().indexOf(reference.label());
    if (node == Labels.ABSENT) {
      throw undefined(data, element, Cursor.quote(field));
    }
    return node;
  }

  private static InputException undefined(DataLines data, long element, String node) {
    return data.error(
        "element " + element + " uses node " + node + ", which is not defined", Cursor.DAMAGED);
  }
}
