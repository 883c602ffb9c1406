package org.lipfield.output.report;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** What the page draws of a body. Its size does not follow the mesh's. */
interface Sketch {
  /** Returns the scripts that define {@code createViewer} for this kind of body. */
  List<String> scripts();

  /** Returns the number of elements of the mesh that is sketched. */
  int elementCount();

  /** Returns all that the steps on that mesh share, for those scripts. */
  Map<String, Object> geometry() throws IOException;

  /** Packs a step, whose displacement has as many components as the mesh has axes, or three. */
  Fields fields(int step, double[] damage, double[] displacement) throws IOException;

  /**
   * A step's fields on a sketch.
   *
   * @param reach the largest component of displacement
   * @param tick the displacement that 1 stands for
   */
  record Fields(double reach, double tick, String packed) {}
}
