package org.lipfield.lib.analysis;

import java.util.Optional;
import java.util.function.Supplier;
import org.lipfield.lib.fem.Fields;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.refinement.Lineage;

/** Refines the mesh under a {@link Stepper}, which asks it within each step. */
public interface Adaptation {
  /**
   * What a stepper has found on its mesh. The arrays are only lent.
   *
   * @param previous the damage that is irreversible
   * @param damage that of an iterate, which a finer mesh may yet revise
   * @param moved the elements whose damage is new since the last survey
   * @param utilisation gives each element's stress over the stress at which its damage starts
   * @param whole true to look at the sound material too, which takes a pass over the body
   * @param fields the stresses, where their error is to be judged
   */
  record Survey(
      Materials materials,
      double[] previous,
      double[] damage,
      int[] moved,
      Supplier<double[]> utilisation,
      boolean whole,
      Optional<Fields> fields) {}

  /** The model on a finer mesh, and where that comes from. */
  record Remeshing(Model model, Lineage lineage) {}

  /**
   * Returns a finer model, on which the stepper must go on, or nothing if the mesh will do.
   *
   * @throws org.lipfield.api.SolveException if the mesh would be too large
   */
  Optional<Remeshing> review(Survey survey);
}
