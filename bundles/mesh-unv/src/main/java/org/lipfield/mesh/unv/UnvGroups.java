package org.lipfield.mesh.unv;

import java.util.LinkedHashSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.lipfield.lib.meshreading.Cursor;
import org.lipfield.lib.meshreading.GroupMembers;
import org.lipfield.lib.meshreading.Labels;
import org.lipfield.lib.meshreading.Listing;
import org.lipfield.lib.meshreading.Tally;

/** The permanent groups of a universal file, in each of the datasets that have held them. */
final class UnvGroups {
  static final Set<Long> DATASETS =
      Set.of(752L, 2417L, 2429L, 2430L, 2432L, 2435L, 2452L, 2467L, 2477L);

  /** From this dataset on, two more numbers follow the type and the number of each member. */
  private static final int FIRST_WITH_COMPONENTS = 2435;

  private static final int NODE = 7;
  private static final int ELEMENT = 8;
  private final Listing listing;
  private final Labels nodes;
  private final Labels cells;
  private final Labels leftOut;
  private final Set<String> incomplete = new LinkedHashSet<>();

  UnvGroups(Listing listing, Labels nodes, Labels cells, Labels leftOut) {
    this.listing = listing;
    this.nodes = nodes;
    this.cells = cells;
    this.leftOut = leftOut;
  }

  /** A group's first record has its number first, and the number of its members last. */
  void read(UnvDataset dataset) {
    Cursor cursor = dataset.open();
    while (dataset.hasMore()) {
      long number = cursor.integer("the number of a group");
      long count;
      int fields = 1;
      do {
        count = cursor.integer("the number of the group's members");
        fields++;
      } while (!cursor.atLineEnd());
      if (fields < 6 || count < 0) {
        throw cursor.error("expected the first line of a group", Cursor.DAMAGED);
      }
      String given = dataset.name();
      readMembers(dataset, given.isEmpty() ? "#" + number : given, number, count);
    }
  }

  /** Warns of the groups that name what the file does not define. */
  void report(Consumer<String> warnings) {
    if (!incomplete.isEmpty()) {
      warnings.accept(
          "these groups name nodes or elements that are not defined: " + Tally.some(incomplete));
    }
  }

  /** Members of other types, such as the geometry's, mean nothing in a mesh. */
  private void readMembers(UnvDataset dataset, String name, long number, long count) {
    GroupMembers members = listing.newSelection();
    int dimension = -1;
    for (long left = count; left > 0; left--) {
      long type = dataset.integer("the type of a group's member");
      long label = dataset.integer("the number of a group's member");
      for (int k = dataset.number() >= FIRST_WITH_COMPONENTS ? 2 : 0; k > 0; k--) {
        dataset.integer("the component of a group's member");
      }
      int index = (type == NODE ? nodes : cells).indexOf(label);
      if (type == NODE && index != Labels.ABSENT) {
        members.nodes().add(index);
      } else if (type == ELEMENT && index != Labels.ABSENT) {
        members.cells().add(index);
        dimension = Math.max(dimension, listing.dimension(index));
      } else if (type == NODE || (type == ELEMENT && leftOut.indexOf(label) == Labels.ABSENT)) {
        incomplete.add(name);
      }
    }
    if (count > 0) {
      dataset.endRecord();
    }
    listing.addGroup(
        dimension < 0 ? "nodes" : dimension + "D",
        name,
        number == (int) number ? OptionalInt.of((int) number) : OptionalInt.empty(),
        members);
  }
}
