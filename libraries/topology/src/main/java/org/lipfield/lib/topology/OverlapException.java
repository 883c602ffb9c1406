package org.lipfield.lib.topology;

/** Two elements lie on the same side of a facet that they share. */
public final class OverlapException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final int first;
  private final int second;

  OverlapException(int first, int second) {
    super("elements " + first + " and " + second + " overlap");
    this.first = first;
    this.second = second;
  }

  /** Returns the earlier element. */
  public int first() {
    return first;
  }

  /** Returns the later element. */
  public int second() {
    return second;
  }
}
