package org.lipfield.lib.meshreading;

import java.util.Collection;
import java.util.stream.Collectors;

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
    String listed =
        names.stream().limit(MOST_LISTED).map(Cursor::quote).collect(Collectors.joining(", "));
    int rest = names.size() - MOST_LISTED;
    return rest > 0 ? listed + " and " + rest + " more" : listed;
  }
}
