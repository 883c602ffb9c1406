package org.lipfield.lib.meshreading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.topology.Point;

/**
 * The nodes, cells and groups of a file, as a reader finds them. A cell is a point, a line, a
 * surface element or a solid one. {@link #toMesh} checks and cleans them, the same way for every
 * format.
 */
public final class Listing {
  /** A group before it is fitted to the mesh. */
  record Named(String kind, String name, OptionalInt number, GroupMembers selection) {}

  private final String file;
  private final IntFunction<String> places;
  private final List<Named> groups = new ArrayList<>();
  private final IntList corners = new IntList();
  private final IntList starts = new IntList();
  private final IntList positions = new IntList();
  private final BitSet midNodes = new BitSet();
  private final BitSet curvedCells = new BitSet();
  private double[] coordinates = new double[3 * 64];
  private long[] labels = new long[64];
  private byte[] dimensions = new byte[64];
  private int dimension;
  private int nodeCount;
  private int selectionCount;
  private int memberCount;

  /**
   * Starts an empty listing.
   *
   * @param places turns a position, as the reader counts them, into a file and a line
   */
  public Listing(Path file, IntFunction<String> places) {
    this.file = file.toString();
    this.places = places;
    starts.add(0);
  }

  /**
   * Gives a node its position. Some files list a node twice, which is harmless at the same point.
   *
   * @param node {@link #nodeCount} for a new node, or else the index that its label already has
   */
  public void defineNode(int node, long label, double[] xyz, int position) {
    if (node == nodeCount) {
      addNode(xyz, position);
    } else if (!Arrays.equals(coordinates, 3 * node, 3 * node + 3, xyz, 0, 3)) {
      throw new InputException(
          places.apply(position),
          "node " + label + " is defined twice, at different points",
          "Give each a number of its own");
    }
  }

  private void addNode(double[] xyz, int position) {
    if (nodeCount == Limits.ITEMS) {
      throw Limits.exceeded(places.apply(position), Limits.ITEMS, "nodes");
    }
    if (3 * nodeCount == coordinates.length) {
      coordinates = Arrays.copyOf(coordinates, 2 * coordinates.length);
    }
    for (int axis = 0; axis < 3; axis++) {
      if (!(Math.abs(xyz[axis]) <= Limits.COORDINATE)) {
        throw new InputException(
            places.apply(position),
            "the coordinate " + xyz[axis] + " is not a number between -1e30 and 1e30",
            Cursor.DAMAGED);
      }
      coordinates[3 * nodeCount + axis] = xyz[axis];
    }
    nodeCount++;
  }

  /** Adds a cell on the first of some nodes, and returns its index. */
  public int addCell(CellType type, int[] nodes, long label, int position) {
    int cell = cellCount();
    if (cell == Limits.ITEMS) {
      throw Limits.exceeded(places.apply(position), Limits.ITEMS, "elements");
    }
    if (cell == labels.length) {
      labels = Arrays.copyOf(labels, 2 * cell);
      dimensions = Arrays.copyOf(dimensions, 2 * cell);
    }
    labels[cell] = label;
    positions.add(position);
    dimensions[cell] = (byte) type.dimension();
    dimension = Math.max(dimension, type.dimension());
    for (int k = 0; k < type.corners(); k++) {
      corners.add(nodes[k]);
    }
    starts.add(corners.size());
    for (int k = type.corners(); k < type.nodes(); k++) {
      midNodes.set(nodes[k]);
      curvedCells.set(cell);
    }
    return cell;
  }

  /** Returns an empty selection, which counts toward the limits on groups. */
  public GroupMembers newSelection() {
    if (++selectionCount > Limits.GROUPS) {
      throw Limits.exceeded(file, Limits.GROUPS, "groups");
    }
    return new GroupMembers(newMembers(), newMembers(), newMembers(), newMembers());
  }

  /** Returns empty members, which count toward the limit on entries. */
  public Members newMembers() {
    return new Members(this);
  }

  /** Counts entries of groups toward their limit. */
  public void countMembers(int count) {
    memberCount += count;
    if (memberCount > Limits.MEMBERS) {
      throw Limits.exceeded(file, Limits.MEMBERS, "entries in its groups");
    }
  }

  /** Makes a selection the next group of the mesh. */
  public void addGroup(String kind, String name, OptionalInt number, GroupMembers selection) {
    groups.add(new Named(kind, name, number, selection));
  }

  /**
   * Returns the mesh of the solid elements, or else of the surface elements: each once,
   * right-handed, on its corners alone. Cells of a lower dimension serve only in groups.
   *
   * @param howToMesh the cure, in the terms of the format, for a file with no body
   * @throws InputException if there is no such element, one is degenerate, two overlap at a facet,
   *     or a mesh with no solid element is not plane
   */
  public Mesh toMesh(String howToMesh, Consumer<String> warnings) {
    Consumer<String> named = warning -> warnings.accept(file + ": " + warning);
    CheckedElements body = new CheckedElements(this, howToMesh, named);
    return body.domain().mesh().withGroups(new GroupFitter(this, body, named).fitAll(groups));
  }

  /** Returns the number of nodes. */
  public int nodeCount() {
    return nodeCount;
  }

  /** Returns the number of cells. */
  public int cellCount() {
    return positions.size();
  }

  /** Returns the number of corners of a cell. */
  public int cornerCount(int cell) {
    return starts.get(cell + 1) - starts.get(cell);
  }

  /** Returns the dimension of a cell. */
  public int dimension(int cell) {
    return dimensions[cell];
  }

  /** Returns the highest dimension of any cell. */
  int dimension() {
    return dimension;
  }

  /** Returns the node at a corner of a cell. */
  public int corner(int cell, int k) {
    return corners.get(starts.get(cell) + k);
  }

  /** Returns the position of a node. */
  public Point point(int node) {
    return new Point(coordinate(node, 0), coordinate(node, 1), coordinate(node, 2));
  }

  double coordinate(int node, int axis) {
    return coordinates[3 * node + axis];
  }

  /** Tells whether a node belongs to a cell of second or higher order, but not as a corner. */
  boolean isMidNode(int node) {
    return midNodes.get(node);
  }

  /** Tells whether a cell is of second or higher order. */
  boolean isCurved(int cell) {
    return curvedCells.get(cell);
  }

  /** Returns the number that the file gives a cell. */
  long label(int cell) {
    return labels[cell];
  }

  /** Returns the file and the line of a cell. */
  String place(int cell) {
    return places.apply(positions.get(cell));
  }

  String file() {
    return file;
  }
}
