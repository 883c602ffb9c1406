package org.lipfield.lib.fem;

import org.lipfield.api.model.MaterialPoint;
import org.lipfield.lib.topology.Domain;

/** Calls a plugin's model, and ends the run with its name and the element if it fails. */
final class ModelGuard {
  private ModelGuard() {}

  static void respond(Bulk bulk, int element, MaterialPoint point) {
    String fault;
    try {
      bulk.model(element).respond(point);
      if (Double.isFinite(
          point.energy
              + point.plasticWork
              + sum(point.stress)
              + sum(point.tangent)
              + sum(point.state)
              + sum(point.driving))) {
        if (!point.drives || least(point.driving) >= 0) {
          return;
        }
        fault = "returned a negative driving energy";
      } else {
        fault = "returned NaN or an infinite value";
      }
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      StackTraceElement[] trace = e.getStackTrace();
      fault = "threw " + e + (trace.length == 0 ? "" : " at " + trace[0]);
    }
    String place = Domain.node(bulk.mesh, bulk.node(element, 0)).text(bulk.mesh.dimension());
    throw bulk.zone(element).fault(fault + " in element " + (element + 1) + ", near " + place);
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  private static double least(double[] values) {
    double least = 0;
    for (double value : values) {
      least = Math.min(least, value);
    }
    return least;
  }
}
