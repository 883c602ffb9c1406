/**
 * Finite elements, and their equilibrium or motion at fixed damage.
 *
 * <p>The potential energy is a sum of terms, less the work of the applied forces. A term is a sum
 * of pieces, each with its energy, force, tangent and history. The first term is the {@code Bulk},
 * whose pieces are the elements; the others are the model's {@link org.lipfield.lib.model.Term}s.
 * {@code Terms} numbers all the pieces in one sequence, and the solvers see no more than that.
 *
 * <ul>
 *   <li>The element: {@code ReferenceElement} has N, {@code ShapeGradients} ∇N, {@code
 *       StrainOperator} B, {@code ElementIntegrals} Bᵀσ and BᵀDB, and {@code MaterialPoints} σ and
 *       D. {@code ElementValues} sums them over the points.
 *   <li>Statics starts at {@link org.lipfield.lib.fem.Equilibrium}: Newton's method, on the whole
 *       body or in a {@code Window}.
 *   <li>Dynamics starts at {@link org.lipfield.lib.fem.Motion}. {@code LinearSimplices} is its one
 *       tuned kernel.
 * </ul>
 *
 * <p>A <i>component</i> is one of a node's displacement, an <i>unknown</i> is what is left of them
 * once the supports are eliminated, and a solver's <i>state</i> is all its unknowns. Loads are an
 * argument of each evaluation. Energies and forces are for each unit of thickness, unless a method
 * says otherwise.
 */
@NullMarked
package org.lipfield.lib.fem;

import org.jspecify.annotations.NullMarked;
