package org.lipfield.mesh.gmsh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.lipfield.api.InputException;
import org.lipfield.lib.meshreading.CellType;
import org.lipfield.lib.meshreading.Cursor;
import org.lipfield.lib.meshreading.Members;

/**
 * The nodes and elements of MSH 4, in a block for each entity. Version 4.1 widened the tags, put
 * the dimension of a block before its entity, and listed node tags apart from coordinates.
 */
final class BlockSections {
  /** The head of a block; {@code detail} is an element type, or 1 for parametric nodes. */
  private record Head(int dimension, int entity, int detail) {}

  private final Values values;
  private final Records records;
  private final Entities entities;
  private final PhysicalGroups groups;

  BlockSections(Values values, Records records, Entities entities, PhysicalGroups groups) {
    this.values = values;
    this.records = records;
    this.entities = entities;
    this.groups = groups;
  }

  /** Reads {@code $Nodes}. */
  void nodes(boolean version40) {
    blocks("nodes", version40, head -> nodeBlock(head, version40));
  }

  /** Reads {@code $Elements}. */
  void elements(boolean version40) {
    blocks("elements", version40, head -> elementBlock(head, version40));
  }

  /** Reads a section; {@code block} reads the rest of a block and returns its size. */
  private void blocks(String things, boolean version40, ToIntFunction<Head> block) {
    values.beginData();
    int header = values.position();
    int blockCount = values.count("blocks");
    int claimed = values.count(things);
    if (!version40) {
      values.size("the lowest tag");
      values.size("the highest tag");
    }
    values.endLine();
    long found = 0;
    for (int k = 0; k < blockCount; k++) {
      int first = values.integer("the head of a block of " + things);
      int second = values.integer("an entity");
      int detail = values.integer("the type of a block");
      found +=
          block.applyAsInt(
              version40 ? new Head(second, first, detail) : new Head(first, second, detail));
    }
    if (found != claimed) {
      throw new InputException(
          values.place(header),
          "the section claims " + claimed + " " + things + ", but its blocks hold " + found,
          Cursor.DAMAGED);
    }
  }

  private int nodeBlock(Head head, boolean version40) {
    int count = values.count("nodes");
    values.endLine();
    long[] tags = new long[version40 ? 0 : count];
    for (int k = 0; k < tags.length; k++) {
      tags[k] = values.size("a node tag");
      values.allowBreak();
    }
    for (int k = 0; k < count; k++) {
      records.node(version40 ? values.tag("a node tag") : tags[k]);
      records.endNode(head.detail() == 0 ? 0 : head.dimension());
    }
    return count;
  }

  private int elementBlock(Head head, boolean version40) {
    int count = values.count("elements");
    CellType type = GmshElementTypes.of(head.detail(), values);
    values.endLine();
    List<Members> owners = new ArrayList<>();
    for (int physical : entities.physicalTags(head.dimension(), head.entity())) {
      if (physical != 0) {
        owners.add(groups.cells(type.dimension(), physical));
      }
    }
    for (int k = 0; k < count; k++) {
      long tag = version40 ? values.tag("an element tag") : values.size("an element tag");
      int cell = records.element(tag, type, !version40);
      for (Members owner : owners) {
        owner.add(cell);
      }
    }
    return count;
  }
}
