package org.lipfield.output.report;

/**
 * The scales of colour. In each, lightness changes one way only, so the order survives any colour
 * blindness and a grey printer.
 */
final class Palette {
  static final int LEVELS = 256;
  static final int WHITE = 0xFFFFFF;
  static final int INK = 0x1C2330;

  private static final int[] STEPS = {0x27348B, 0x1F6FC0, 0x1BA3C6, 0x4CCBA8, 0xB5E878};

  private static final int[] DAMAGE = {
    0xE9EDF2, 0xF8E3A5, 0xFAC163, 0xF59444, 0xE2623F, 0xBB385B, 0x85226F, 0x4A1668, 0x120A2A
  };

  private Palette() {}

  /** Returns the nearest level, except that level 0 is kept for no damage at all. */
  static int level(double damage) {
    return damage > 0 ? Math.max(1, (int) (Math.min(1, damage) * (LEVELS - 1) + 0.5)) : 0;
  }

  /** Returns the colour of each level of damage, as 0xRRGGBB: from pale to nearly black. */
  static int[] damage() {
    return ramp(DAMAGE);
  }

  /** Returns the colours of a crack's age, from deep blue for its oldest part to pale green. */
  static int[] steps() {
    return ramp(STEPS);
  }

  /** Returns the colour at a share of the way from one colour to another. */
  static int mixed(int from, int to, double share) {
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int start = (from >> shift) & 0xFF;
      rgb |= (int) (start + (((to >> shift) & 0xFF) - start) * share + 0.5) << shift;
    }
    return rgb;
  }

  private static int[] ramp(int[] stops) {
    int[] colours = new int[LEVELS];
    for (int level = 0; level < LEVELS; level++) {
      double position = level * (stops.length - 1.0) / (LEVELS - 1);
      int stop = Math.min((int) position, stops.length - 2);
      colours[level] = mixed(stops[stop], stops[stop + 1], position - stop);
    }
    return colours;
  }
}
