package org.lipfield.lib.text;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Suggests the name that a user meant. */
public final class Spelling {
  private static final int MOST_LISTED = 20;

  private Spelling() {}

  /** Returns the cure for an unknown name: "Did you mean" a near one, or else the known names. */
  public static String suggest(String given, Collection<String> known) {
    if (known.isEmpty()) {
      return "There are none to choose from";
    }
    String nearest = Collections.min(known, Comparator.comparingInt(name -> distance(given, name)));
    if (distance(given, nearest) <= Math.max(1, Math.min(given.length(), nearest.length()) / 3)) {
      return "Did you mean \"" + nearest + "\"?";
    }
    List<String> names = known.stream().distinct().toList();
    String listed =
        names.stream().limit(MOST_LISTED).collect(Collectors.joining("\", \"", "\"", "\""));
    return "Use one of "
        + listed
        + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
  }

  /** Counts insertions, deletions, substitutions and swaps of neighbours, ignoring case. */
  private static int distance(String first, String second) {
    String a = comparable(first);
    String b = comparable(second);
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int substitution = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(substitution, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }

  /** Cuts a name short, since the distance is quadratic in its length. */
  private static String comparable(String name) {
    return name.substring(0, Math.min(name.length(), 200)).toLowerCase(Locale.ROOT);
  }
}
