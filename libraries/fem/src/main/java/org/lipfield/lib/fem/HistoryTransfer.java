package org.lipfield.lib.fem;

import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.topology.Shape;

/** Carries the history of the materials from a mesh to a finer one. */
public final class HistoryTransfer {
  private HistoryTransfer() {}

  /**
   * Returns the states of a new model, in which every point of an element has the mean state of its
   * parent, by volume. So the integral of each state variable is kept where children fill their
   * parents.
   *
   * @param states the {@link Fields#states} of the old model, or no numbers, which give none
   * @param parents for each new element, the old one in which it lies
   * @throws IllegalArgumentException if an array has the wrong length, if a child's material has
   *     another history than its parent's, or if a term beside the bulk has a history
   */
  public static double[] toChildren(Model from, double[] states, Model to, int[] parents) {
    if (parents.length != to.mesh().elementCount()) {
      throw new IllegalArgumentException(
          parents.length + " parents were given for " + to.mesh().elementCount() + " elements");
    } else if (states.length == 0) {
      return states;
    } else if (termsHaveHistory(from) || termsHaveHistory(to)) {
      throw new IllegalArgumentException("only the history of the bulk can be carried over");
    }
    Layout old = new Layout(from);
    old.states.set(states);
    Layout fine = new Layout(to);
    ShapeGradients gradients = new ShapeGradients(from.mesh(), from.hypothesis(), true, false);
    for (int child = 0; child < parents.length; child++) {
      double[] mean = old.mean(parents[child], gradients);
      if (mean.length != fine.stateSize(child)) {
        throw new IllegalArgumentException(
            "the material of element " + (child + 1) + " has another history than its parent's");
      }
      for (int point = 0; point < fine.points(child); point++) {
        fine.states.store(child, point, mean, fine.states.values());
      }
    }
    return fine.states.values();
  }

  private static boolean termsHaveHistory(Model model) {
    return model.terms().stream().anyMatch(term -> term.stateSize() > 0);
  }

  /** The states of a model's bulk, without the cost of a {@link Body}. */
  private static final class Layout {
    final MaterialStates states;
    private final Mesh mesh;
    private final int[] zoneIndex;
    private final int[] sizes;
    private final int[] pointsByCorners = new int[Shape.HEXAHEDRON.cornerCount() + 1];

    Layout(Model model) {
      mesh = model.mesh();
      zoneIndex = model.materials().zoneIndex();
      sizes =
          model.materials().zones().stream()
              .mapToInt(zone -> zone.model().newPoint().state.length)
              .toArray();
      for (Shape shape : Shape.values()) {
        if (shape.dimension() == mesh.dimension()) {
          pointsByCorners[shape.cornerCount()] = ReferenceElement.of(shape).points();
        }
      }
      states = new MaterialStates(mesh.elementCount(), e -> points(e) * stateSize(e));
    }

    int points(int element) {
      return pointsByCorners[mesh.cornerCount(element)];
    }

    int stateSize(int element) {
      return sizes[zoneIndex[element]];
    }

    double[] mean(int element, ShapeGradients gradients) {
      double[] mean = new double[stateSize(element)];
      double[] state = new double[mean.length];
      for (int point = 0; point < points(element); point++) {
        states.load(element, point, state);
        double share = gradients.weight(element, point) / gradients.volume(element);
        for (int k = 0; k < mean.length; k++) {
          mean[k] += share * state[k];
        }
      }
      return mean;
    }
  }
}
