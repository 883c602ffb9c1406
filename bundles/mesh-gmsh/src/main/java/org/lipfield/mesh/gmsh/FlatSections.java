package org.lipfield.mesh.gmsh;

import java.util.HashSet;
import java.util.Set;
import org.lipfield.lib.meshreading.CellType;
import org.lipfield.lib.meshreading.Cursor;

/** The nodes and elements of MSH 1 and 2: plain lists, in which an element names its group. */
final class FlatSections {
  private final Values values;
  private final Records records;
  private final PhysicalGroups groups;
  private final Set<Integer> partitions = new HashSet<>();

  FlatSections(Values values, Records records, PhysicalGroups groups) {
    this.values = values;
    this.records = records;
    this.groups = groups;
  }

  /** Reads {@code $NOD}, {@code $Nodes} or {@code $ParametricNodes}. */
  void nodes(boolean parametric) {
    for (int left = values.countLine("nodes"); left > 0; left--) {
      records.node(values.tag("a node tag"));
      int dimension = 0;
      if (parametric) {
        dimension = values.integer("the dimension of an entity");
        values.integer("an entity tag");
      }
      records.endNode(dimension == 1 || dimension == 2 ? dimension : 0);
    }
  }

  /** Reads {@code $ELM} of MSH 1. */
  void firstVersionElements() {
    for (int left = values.countLine("elements"); left > 0; left--) {
      long tag = values.tag("an element tag");
      CellType type = type();
      int physical = physicalTag(2);
      int nodes = values.integer("the number of nodes");
      if (nodes != type.nodes()) {
        throw values.error(
            "element " + tag + " claims " + nodes + " nodes, but its type has " + type.nodes(),
            Cursor.DAMAGED);
      }
      element(tag, type, physical);
    }
  }

  /** Reads {@code $Elements} of MSH 2. */
  void elements() {
    int left = values.countLine("elements");
    while (left > 0) {
      if (values.isBinary()) {
        left -= binaryRun(left);
      } else {
        long tag = values.tag("an element tag");
        CellType type = type();
        element(tag, type, physicalTag(tagCount()));
        left--;
      }
    }
  }

  /** Tells whether the elements name a partition, and all the same one. */
  boolean isOnePartition() {
    return partitions.size() == 1;
  }

  /** Reads elements that share a header, and returns their number. */
  private int binaryRun(int most) {
    CellType type = type();
    int count = values.integer("the number of elements");
    if (count < 0 || count > most) {
      throw values.error(
          "a block claims " + count + " elements, but " + most + " are left", Cursor.DAMAGED);
    }
    int tagCount = tagCount();
    for (int k = 0; k < count; k++) {
      element(values.tag("an element tag"), type, physicalTag(tagCount));
    }
    return count;
  }

  private CellType type() {
    return GmshElementTypes.of(values.integer("an element type"), values);
  }

  private int tagCount() {
    return values.plausible(values.integer("the number of tags"), "tags");
  }

  /** Reads an element's tags: its group, its entity, and then a count and a list of partitions. */
  private int physicalTag(int count) {
    int physical = count > 0 ? values.integer("a physical tag") : 0;
    for (int k = 1; k < count; k++) {
      int tag = values.integer("an entity or a partition");
      if (k == 3) {
        partitions.add(tag);
      }
    }
    return physical;
  }

  private void element(long tag, CellType type, int physical) {
    int cell = records.element(tag, type, false);
    if (physical != 0) {
      groups.cells(type.dimension(), physical).add(cell);
    }
  }
}
