package org.lipfield.lib.meshreading;

import java.util.Collection;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words for counts and lists, in a warning. */
public final class Tally {
  private static final int MOST_LISTED = 5;

  private Tally() {}

  /** Returns, for example, "1 node" or "3 nodes". */
  public static String of(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns the first few names in quotes, and the number of the rest. */
  public static String some(Collection<String> names) {
    return first(names.stream().map(Cursor::quote), names.size());
  }

  /** Returns the first few of so many items, and the number of the rest. */
  static String first(Stream<String> items, int count) {
    String listed = items.limit(MOST_LISTED).collect(Collectors.joining(", "));
    return count > MOST_LISTED ? listed + " and " + (count - MOST_LISTED) + " more" : listed;
  }
}
