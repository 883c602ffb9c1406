package org.lipfield.output.report;

/**
 * The colours of damage, from pale at 0 to nearly black at 1. Lightness falls all the way, so the
 * order survives any colour blindness and a grey printer.
 */
final class Palette {
  static final int LEVELS = 256;

  private static final int[] STOPS = {
    0xE9EDF2, 0xF8E3A5, 0xFAC163, 0xF59444, 0xE2623F, 0xBB385B, 0x85226F, 0x4A1668, 0x120A2A
  };

  private Palette() {}

  /** Returns the nearest level, except that level 0 is kept for no damage at all. */
  static int level(double damage) {
    return damage > 0 ? Math.max(1, (int) (Math.min(1, damage) * (LEVELS - 1) + 0.5)) : 0;
  }

  /** Returns the colour of each level, as 0xRRGGBB. */
  static int[] colours() {
    int[] colours = new int[LEVELS];
    for (int level = 0; level < LEVELS; level++) {
      double position = level * (STOPS.length - 1.0) / (LEVELS - 1);
      int stop = Math.min((int) position, STOPS.length - 2);
      for (int shift = 0; shift <= 16; shift += 8) {
        int from = (STOPS[stop] >> shift) & 0xFF;
        int to = (STOPS[stop + 1] >> shift) & 0xFF;
        colours[level] |= (int) Math.round(from + (to - from) * (position - stop)) << shift;
      }
    }
    return colours;
  }
}
