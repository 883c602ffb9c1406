/**
 * Equilibrium by PETSc, in worker processes under MPI. Arrays travel as files in a private folder,
 * and requests as lines on the workers' standard input and output.
 */
@NullMarked
package org.lipfield.petsc;

import org.jspecify.annotations.NullMarked;
