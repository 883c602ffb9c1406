package org.lipfield.simulation.griffith;

import java.util.stream.IntStream;
import org.lipfield.lib.model.Model;

/** A crack that opens one side of an element after another, from its mouth. */
interface SharpCrack {
  /** Returns the number of sides. */
  int sideCount();

  /** Returns the length of the k-th side. */
  double length(int k);

  /** Returns the elements at the k-th side. */
  IntStream elementsAt(int k);

  /** Returns the share of the crack's energy that the mesh holds: a half if it is mirrored. */
  double share();

  /** Returns a model in which the first {@code count} sides are open. */
  Model open(Model intact, int count);
}
