/** From a case file, or a mesh and a map, to a case that can be run. */
@NullMarked
package org.lipfield.simulation.load;

import org.jspecify.annotations.NullMarked;
