package org.lipfield.lib.meshreading;

import java.util.Locale;
import org.lipfield.api.InputException;

/** The largest mesh files that are read. They lie well above what can be solved. */
public final class Limits {
  /** The size of a mesh's files. */
  public static final int MEBIBYTES = 1024;

  /** The number of nodes, and also of elements. */
  public static final int ITEMS = 50_000_000;

  /** The number of groups. */
  public static final int GROUPS = 200_000;

  /** The number of entries in all groups together. */
  public static final int MEMBERS = 100_000_000;

  /** The size of a coordinate. Its fourth power must not overflow. */
  public static final double COORDINATE = 1e30;

  private Limits() {}

  /** Returns the refusal of a file that has more of something than a limit allows. */
  public static InputException exceeded(String place, long limit, String things) {
    return new InputException(
        place,
        String.format(Locale.ROOT, "the mesh exceeds the limit of %,d %s", limit, things),
        "Check that the file is not damaged, or export a smaller model");
  }
}
