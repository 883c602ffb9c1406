/** The elements that a crack cuts, and the size of the cracks in a damage field. */
@NullMarked
package org.lipfield.lib.topology.cracks;

import org.jspecify.annotations.NullMarked;
