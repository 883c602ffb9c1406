/** Reads MED files. */
@NullMarked
package org.lipfield.mesh.med;

import org.jspecify.annotations.NullMarked;
