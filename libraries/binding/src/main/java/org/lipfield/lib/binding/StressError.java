package org.lipfield.lib.binding;

import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lipfield.lib.fem.Fields;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.refinement.ElasticError;

/** The {@link ElasticError} of the sound material of a case, on one mesh. */
public final class StressError {
  /**
   * This share of the energy at which the whole body would damage is as good as none. Without it, a
   * body that moves or expands freely would be judged by its round-off.
   */
  private static final double NEGLIGIBLE = 1e-12;

  /** An element counts as sound while it has this share of its stiffness. */
  private static final double SOUND = 0.5;

  private final BoundCase bound;
  private final ElasticError error;
  private final double volume;

  /** The elements that a boundary holds whole, whose stress is no part of the solution. */
  private final BitSet held;

  /** Prepares for any number of solutions. */
  public StressError(BoundCase bound) {
    this.bound = bound;
    error = new ElasticError(bound.mesh(), bound.hypothesis());
    held = Grips.heldElements(bound);
    volume =
        bound.definition().mesh().thickness()
            * IntStream.range(0, bound.mesh().elementCount())
                .mapToDouble(bound.lipMesh()::measure)
                .sum();
  }

  /** Returns the error of each sound element. */
  public ElasticError.Estimate estimate(Materials materials, double[] damage, Fields fields) {
    int[] zoneIndex = materials.zoneIndex();
    double[] young = values(materials, "young");
    double[] poisson = values(materials, "poisson");
    double thickness = bound.definition().mesh().thickness();
    int dimension = bound.mesh().dimension();
    return error.estimate(
        new ElasticError.Solution() {
          @Override
          public int label(int element) {
            boolean cracking =
                damage[element] > 0
                    && materials.of(element).material().degradation(damage[element]) < SOUND;
            return cracking || held.get(element) ? -1 : zoneIndex[element];
          }

          @Override
          public double stress(int element, int component) {
            return fields.stress()[6 * element + component];
          }

          @Override
          public double volume(int element) {
            return thickness * bound.lipMesh().measure(element);
          }

          @Override
          public double young(int element) {
            return young[zoneIndex[element]];
          }

          @Override
          public double poisson(int element) {
            return poisson[zoneIndex[element]];
          }

          @Override
          public boolean hasMeanDilatation() {
            return bound.definition().mesh().bBar();
          }

          @Override
          public double displacement(int node, int axis) {
            return fields.displacement()[dimension * node + axis];
          }
        });
  }

  /**
   * Returns the energy that an error is a share of: the most that the body has stored. As a body
   * breaks it unloads, and the errors in what stress is left matter ever less.
   *
   * @param peak the most elastic energy of any earlier step
   */
  public double reference(Materials materials, Fields fields, double peak) {
    return Math.max(
        Math.max(peak, fields.storedEnergy()),
        NEGLIGIBLE * materials.zones().get(0).material().yc() * volume);
  }

  /** Returns the sum of the errors, over the {@link #reference}. */
  public double share(Materials materials, double[] damage, Fields fields, double peak) {
    ElasticError.Estimate estimate = estimate(materials, damage, fields);
    return estimate.relative() * estimate.energy() / reference(materials, fields, peak);
  }

  private static double[] values(Materials materials, String key) {
    return materials.zones().stream()
        .map(Zone::material)
        .mapToDouble(material -> Objects.requireNonNull(material.values().get(key)))
        .toArray();
  }
}
