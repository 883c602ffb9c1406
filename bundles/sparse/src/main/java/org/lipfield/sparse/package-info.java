/** Sparse Cholesky solvers: a multifrontal one, and EJML's as a simple one to check it against. */
@NullMarked
package org.lipfield.sparse;

import org.jspecify.annotations.NullMarked;
