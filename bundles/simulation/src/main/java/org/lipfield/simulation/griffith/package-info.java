/** Linear elastic fracture along a known path, to compare damage runs with. */
@NullMarked
package org.lipfield.simulation.griffith;

import org.jspecify.annotations.NullMarked;
