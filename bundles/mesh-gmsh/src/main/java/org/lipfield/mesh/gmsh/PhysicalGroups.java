package org.lipfield.mesh.gmsh;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.lipfield.lib.meshreading.Cursor;
import org.lipfield.lib.meshreading.GroupMembers;
import org.lipfield.lib.meshreading.Listing;
import org.lipfield.lib.meshreading.Members;

/** The physical groups of a file. Each dimension numbers its own. */
final class PhysicalGroups {
  /** Stands for the dimension in the names of MSH 2.0, which hold for every dimension. */
  private static final int ANY_DIMENSION = 4;

  private final Listing listing;
  private final Map<Long, GroupMembers> selections = new TreeMap<>();
  private final Map<Long, String> names = new HashMap<>();

  PhysicalGroups(Listing listing) {
    this.listing = listing;
  }

  /** Returns one key for a dimension and a tag, which sorts by dimension first. */
  static long key(int dimension, int tag) {
    return (long) dimension << 32 | Integer.toUnsignedLong(tag);
  }

  /** Reads {@code $PhysicalNames}, which is text in a binary file too. */
  void readNames(Cursor cursor) {
    cursor.skipSpace();
    for (long left = cursor.integer("the number of names"); left > 0; left--) {
      cursor.skipSpace();
      int first = (int) cursor.integer("the dimension of a group");
      if (cursor.atLineEnd() || cursor.peek(0) == '"') {
        name(key(ANY_DIMENSION, first), cursor.restOfLine());
      } else {
        int tag = (int) cursor.integer("the number of a group");
        name(key(first, Math.abs(tag)), cursor.restOfLine());
        if (first >= 0 && first <= 3) {
          cells(first, tag);
        }
      }
    }
  }

  private void name(long key, String text) {
    boolean quoted = text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"");
    String name = quoted ? text.substring(1, text.length() - 1).strip() : text;
    if (!name.isEmpty()) {
      names.put(key, name);
    }
  }

  /** Returns the cells of a group. A negative tag only reverses the elements. */
  Members cells(int dimension, int tag) {
    long key = key(dimension, Math.abs(tag));
    GroupMembers selection = selections.get(key);
    if (selection == null) {
      selection = listing.newSelection();
      selections.put(key, selection);
    }
    return selection.cells();
  }

  /** Adds the groups to the listing, by dimension and then by number. */
  void list() {
    for (Map.Entry<Long, GroupMembers> entry : selections.entrySet()) {
      long key = entry.getKey();
      int tag = (int) key;
      String name = names.getOrDefault(key, names.getOrDefault(key(ANY_DIMENSION, tag), "#" + tag));
      listing.addGroup((key >> 32) + "D", name, OptionalInt.of(tag), entry.getValue());
    }
  }
}
