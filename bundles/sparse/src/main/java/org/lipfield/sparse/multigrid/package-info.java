/**
 * Conjugate gradients, preconditioned by smoothed aggregation (Vaněk, Mandel and Brezina, 1996).
 *
 * <p>Every matrix is made of 3 × 3 blocks, so one set of unrolled kernels serves every level and
 * dimension. A node with fewer unknowns is padded with zero rows, and an aggregate's six rigid-body
 * modes take two blocks.
 */
@NullMarked
package org.lipfield.sparse.multigrid;

import org.jspecify.annotations.NullMarked;
