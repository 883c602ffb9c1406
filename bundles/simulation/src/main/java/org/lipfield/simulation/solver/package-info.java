/** The staggered scheme, and the controls that lead it from step to step. */
@NullMarked
package org.lipfield.simulation.solver;

import org.jspecify.annotations.NullMarked;
