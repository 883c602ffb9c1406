/** From a case file and its mesh to a checked {@link org.lipfield.simulation.setup.Case}. */
@NullMarked
package org.lipfield.simulation.setup;

import org.jspecify.annotations.NullMarked;
