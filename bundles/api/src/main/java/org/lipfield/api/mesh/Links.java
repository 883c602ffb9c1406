package org.lipfield.api.mesh;

/**
 * Both ends of many links, in little more than the memory of one. Links come in runs that share
 * their first end, which is stored once for each run.
 */
final class Links {
  /** Every so many links, as a power of 2, note their run. The others search on from there. */
  private static final int SPACING = 4;

  private final int[] seconds;
  private final int[] firsts;

  /** The link after the last of each run. */
  private final int[] runEnds;

  private final int[] runs;

  /** Takes two vertices for each link. */
  Links(int[] ends) {
    seconds = new int[ends.length / 2];
    int runCount = 0;
    for (int link = 0; link < seconds.length; link++) {
      runCount += startsRun(ends, link) ? 1 : 0;
    }
    firsts = new int[runCount];
    runEnds = new int[runCount];
    runs = new int[(seconds.length >> SPACING) + 1];
    for (int link = 0, run = -1; link < seconds.length; link++) {
      if (startsRun(ends, link)) {
        firsts[++run] = ends[2 * link];
      }
      if (link % (1 << SPACING) == 0) {
        runs[link >> SPACING] = run;
      }
      runEnds[run] = link + 1;
      seconds[link] = ends[2 * link + 1];
    }
  }

  private static boolean startsRun(int[] ends, int link) {
    return link == 0 || ends[2 * link] != ends[2 * link - 2];
  }

  int count() {
    return seconds.length;
  }

  int first(int link) {
    int run = runs[link >> SPACING];
    while (runEnds[run] <= link) {
      run++;
    }
    return firsts[run];
  }

  int second(int link) {
    return seconds[link];
  }
}
