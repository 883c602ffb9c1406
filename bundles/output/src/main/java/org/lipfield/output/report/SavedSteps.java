package org.lipfield.output.report;

import java.io.IOException;

/** The fields of a run's steps, which are numbered from 1. */
public interface SavedSteps {
  /** Returns the damage of each element. */
  double[] damage(int step) throws IOException;

  /** Returns the displacement, with three components for each node. */
  double[] displacement(int step) throws IOException;
}
