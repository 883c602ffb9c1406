package org.lipfield.output.report;

import java.io.IOException;
import java.util.Arrays;

/** A set of lines between numbered points, for the page. */
final class Edges {
  /** For each point, the later points that it is joined to. */
  private final int[][] later;

  private int count;

  Edges(int points) {
    later = new int[points][];
    Arrays.fill(later, new int[0]);
  }

  /** Adds a line, unless it is there already, has no length or has a negative end. */
  void add(int a, int b) {
    int first = Math.min(a, b);
    int second = Math.max(a, b);
    if (first < 0 || first == second) {
      return;
    }
    int[] known = later[first];
    for (int point : known) {
      if (point == second) {
        return;
      }
    }
    later[first] = Arrays.copyOf(known, known.length + 1);
    later[first][known.length] = second;
    count++;
  }

  /** Returns the first end of every line, and then the second. */
  String pack() throws IOException {
    int[] from = new int[count];
    int[] to = new int[count];
    int edge = 0;
    for (int first = 0; first < later.length; first++) {
      for (int second : later[first]) {
        from[edge] = first;
        to[edge++] = second;
      }
    }
    return Packer.pack(from, to);
  }
}
