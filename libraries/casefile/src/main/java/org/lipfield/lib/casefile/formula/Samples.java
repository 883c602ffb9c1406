package org.lipfield.lib.casefile.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.lipfield.lib.topology.Point;

/** Turns a function of position into numbers: each is a weighted sum of its values at points. */
public final class Samples {
  private final int size;
  private final List<Sample> samples = new ArrayList<>();

  /** A term of the number at {@code index}. */
  record Sample(Point position, int index, double weight) {}

  /** Starts so many numbers, with no terms. */
  public Samples(int size) {
    this.size = size;
  }

  /** Returns the values at some points. */
  public static Samples at(int count, IntFunction<Point> position) {
    Samples values = new Samples(count);
    for (int index = 0; index < count; index++) {
      values.add(position.apply(index), index, 1);
    }
    return values;
  }

  /** Adds a term to a number. */
  public void add(Point position, int index, double weight) {
    if (weight != 0) {
      samples.add(new Sample(position, index, weight));
    }
  }

  int size() {
    return size;
  }

  List<Sample> terms() {
    return samples;
  }
}
