package org.lipfield.api.refinement;

import org.lipfield.api.SolveException;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A conforming mesh of triangles or tetrahedra, and the way to it from the coarser mesh before it.
 * Immutable. The same calls give the same mesh, to the last bit.
 */
@ProviderType
public interface Refinement {
  /**
   * Returns the mesh. Old nodes keep their numbers and positions, and new ones follow them. Groups
   * keep their order, slits stay open, and a new node on a curved boundary lies on the curve.
   */
  Mesh mesh();

  /** Returns, for each element, the one of the coarser mesh that it is or came from. */
  int[] parents();

  /**
   * Carries a nodal field from the coarser mesh. A new node takes the mean of those it lies amid.
   *
   * @param components the number of values that each node has, one after another
   * @throws IllegalArgumentException if the field does not fit the coarser mesh
   */
  double[] interpolate(double[] field, int components);

  /**
   * Carries damage from the coarser mesh, so that it keeps the slope bound of the finer Lip-mesh
   * and nearly its dissipated energy. An element that was not cut loses none, and far from the cuts
   * keeps its value to the last bit.
   *
   * @param broken the damage from which an element counts as broken: none of its children has less
   * @param coarser the Lip-mesh of the coarser mesh
   * @param finer the Lip-mesh of {@link #mesh}
   * @param solver one that was opened on {@code finer} with {@code options}. It is reset
   * @throws IllegalArgumentException if a Lip-mesh or the damage does not fit its mesh, or a damage
   *     is outside 0 to 1
   * @throws SolveException if no provider could solve the problem
   */
  double[] transferDamage(
      double[] damage,
      double broken,
      LipMesh coarser,
      LipMesh finer,
      DamageOptions options,
      DamageSolver solver);

  /**
   * Refines {@link #mesh} further. Neighbours are cut as far as conformity needs.
   *
   * @param sizes for each element, the largest mean length of edges that it or a child may have, or
   *     infinity
   * @throws IllegalArgumentException unless each element has a positive size
   * @throws SolveException as soon as a cut would make more than {@code maxElements}
   */
  Refinement refine(double[] sizes, int maxElements);
}
