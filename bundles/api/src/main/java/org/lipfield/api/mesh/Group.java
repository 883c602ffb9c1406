package org.lipfield.api.mesh;

import java.util.OptionalInt;

/** A named part of a mesh. Immutable: arrays are copied on the way in and out. */
public final class Group {
  private final String kind;
  private final String name;
  private final OptionalInt number;
  private final int[] nodes;
  private final int[] sides;
  private final int[] elements;

  /** Creates a group; each argument is described at its accessor. */
  public Group(
      String kind, String name, OptionalInt number, int[] nodes, int[] sides, int[] elements) {
    this.kind = kind;
    this.name = name;
    this.number = number;
    this.nodes = nodes.clone();
    this.sides = sides.clone();
    this.elements = elements.clone();
  }

  /** Returns what the file format calls the group, such as {@code 1D} or {@code nset}. */
  public String kind() {
    return kind;
  }

  /** Returns the name. A group that has only a number is named {@code #} and that number. */
  public String name() {
    return name;
  }

  /** Returns the group's number, if the format numbers groups. */
  public OptionalInt number() {
    return number;
  }

  /** Returns every node of the group, with those of its sides and elements, ascending. */
  public int[] nodes() {
    return nodes.clone();
  }

  /**
   * Returns the sides or faces of elements that the file lists. A plane mesh has two nodes for each
   * side. A solid has four for each face, in order round it; a triangle repeats its last node.
   */
  public int[] sides() {
    return sides.clone();
  }

  /** Returns the elements of the group, ascending. */
  public int[] elements() {
    return elements.clone();
  }
}
