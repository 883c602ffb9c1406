package org.lipfield.mesh.gmsh;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.lipfield.lib.numerics.IntList;

/** The points, curves, surfaces and volumes of MSH 4, through which elements join groups. */
final class Entities {
  private static final int[] NO_TAGS = {};

  private final Values values;
  private final Map<Long, int[]> physicalTags = new HashMap<>();

  Entities(Values values) {
    this.values = values;
  }

  /** Returns the physical tags of an entity. A file need not list its entities. */
  int[] physicalTags(int dimension, int tag) {
    return physicalTags.getOrDefault(PhysicalGroups.key(dimension, tag), NO_TAGS);
  }

  /** Reads {@code $Entities}. */
  void read(boolean version40) {
    values.beginData();
    int[] counts = counts();
    for (int dimension = 0; dimension < counts.length; dimension++) {
      for (int k = 0; k < counts[dimension]; k++) {
        int tag = integer("an entity tag");
        physicalTags.put(PhysicalGroups.key(dimension, tag), description(dimension, version40));
      }
    }
  }

  /** Reads {@code $PartitionedEntities}, and refuses a file that holds one partition of several. */
  void readPartitioned(boolean version40) {
    values.beginData();
    long partitions =
        version40
            ? values.tag("the number of partitions")
            : values.size("the number of partitions");
    values.allowBreak();
    for (int left = values.count("ghost entities"); left > 0; left--) {
      integer("a ghost entity");
      integer("a partition");
    }
    Set<Integer> present = new HashSet<>();
    int[] counts = counts();
    for (int dimension = 0; dimension < counts.length; dimension++) {
      for (int k = 0; k < counts[dimension]; k++) {
        int tag = integer("an entity tag");
        int parentDimension = integer("the dimension of an entity");
        integer("an entity tag");
        int[] owners = tags("partitions");
        if (dimension >= 2 && owners.length == 1) {
          present.add(owners[0]);
        }
        int[] physical = description(dimension, version40);
        // The border between two partitions carries the tags of the entity that it cuts.
        physicalTags.put(
            PhysicalGroups.key(dimension, tag), parentDimension == dimension ? physical : NO_TAGS);
      }
    }
    if (present.size() == 1 && partitions > 1) {
      throw values.error(
          "the file holds only one of " + partitions + " partitions",
          "Save the whole mesh in one file, with Mesh.PartitionSplitMeshFiles = 0");
    }
  }

  private int[] counts() {
    int[] counts = new int[4];
    for (int dimension = 0; dimension < counts.length; dimension++) {
      values.allowBreak();
      counts[dimension] = values.count("entities");
    }
    return counts;
  }

  /** Reads an entity's box, groups and boundary, and returns its groups. */
  private int[] description(int dimension, boolean version40) {
    for (int left = dimension == 0 && !version40 ? 3 : 6; left > 0; left--) {
      values.allowBreak();
      values.skipReal("a coordinate");
    }
    int[] physical = tags("physical tags");
    if (dimension > 0) {
      tags("bounding entities");
    }
    return physical;
  }

  private int[] tags(String things) {
    values.allowBreak();
    IntList tags = new IntList();
    for (int left = values.count(things); left > 0; left--) {
      tags.add(integer("a tag"));
    }
    return tags.toArray();
  }

  private int integer(String what) {
    values.allowBreak();
    return values.integer(what);
  }
}
