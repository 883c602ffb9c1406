package org.lipfield.sparse;

/**
 * Eliminates the panels of a large front several at a time, so that each column of the front passes
 * through the cache once for all of them. One thread uses a block at a time.
 */
interface DenseBlock {
  /** Eliminates the panels from the last down to {@code lowest}, and tells if all were positive. */
  boolean eliminate(Panel[] panels, int lowest, double[][] front);
}
