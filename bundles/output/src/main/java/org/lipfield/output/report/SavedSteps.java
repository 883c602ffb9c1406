package org.lipfield.output.report;

import java.io.IOException;
import org.lipfield.api.mesh.Mesh;

/**
 * The fields of a run's steps, which are numbered from 1. A mesh changes only by gaining elements,
 * so two steps with as many values of damage are on the same mesh.
 */
public interface SavedSteps {
  /** Tells whether a step's fields are saved even if it is not the last. */
  boolean isDue(int step);

  /** Returns the steps that have fields, or should have, in a run that ends at a step. */
  int[] upTo(int last) throws IOException;

  /** Returns the mesh that the fields are on. */
  Mesh mesh(int step) throws IOException;

  /** Returns the damage of each element. */
  double[] damage(int step) throws IOException;

  /** Returns the displacement, with three components for each node. */
  double[] displacement(int step) throws IOException;
}
