/** Reads universal (UNV) files. */
@NullMarked
package org.lipfield.mesh.unv;

import org.jspecify.annotations.NullMarked;
