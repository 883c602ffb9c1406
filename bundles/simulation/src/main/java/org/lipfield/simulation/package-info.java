/** The {@link org.lipfield.api.simulation.Simulation} service. */
@NullMarked
package org.lipfield.simulation;

import org.jspecify.annotations.NullMarked;
