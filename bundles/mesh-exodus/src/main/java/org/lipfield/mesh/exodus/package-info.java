/** Reads Exodus II files. */
@NullMarked
package org.lipfield.mesh.exodus;

import org.jspecify.annotations.NullMarked;
