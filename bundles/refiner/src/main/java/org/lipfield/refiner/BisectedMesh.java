package org.lipfield.refiner;

import org.lipfield.api.SolveException;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.refinement.Refinement;
import org.lipfield.lib.refinement.DamageTransfer;
import org.lipfield.lib.refinement.RefinableMesh;
import org.lipfield.lib.refinement.SizeField;
import org.lipfield.lib.refinement.TooManyElementsException;

/** One generation of a host's mesh. It does not hold the earlier ones. */
record BisectedMesh(RefinableMesh.Refined refined) implements Refinement {
  @Override
  public Mesh mesh() {
    return refined.mesh().mesh();
  }

  @Override
  public int[] parents() {
    return refined.lineage().parents();
  }

  @Override
  public double[] interpolate(double[] field, int components) {
    return refined.lineage().interpolate(field, components);
  }

  @Override
  public double[] transferDamage(
      double[] damage,
      double broken,
      LipMesh coarser,
      LipMesh finer,
      DamageOptions options,
      DamageSolver solver) {
    if (!(broken >= 0 && broken <= 1)) {
      throw new IllegalArgumentException(
          "the damage that counts as broken must be from 0 to 1, not " + broken);
    }
    return new DamageTransfer(refined.lineage(), coarser, finer, options::length)
        .apply(damage, broken, solver);
  }

  @Override
  public Refinement refine(double[] sizes, int maxElements) {
    if (sizes.length != mesh().elementCount()) {
      throw new IllegalArgumentException(
          sizes.length + " sizes were given for " + mesh().elementCount() + " elements");
    }
    try {
      return new BisectedMesh(refined.mesh().refine(SizeField.of(sizes), maxElements));
    } catch (TooManyElementsException tooMany) {
      throw new SolveException(tooMany.getMessage() + ". Ask for larger sizes, or allow more");
    }
  }
}
