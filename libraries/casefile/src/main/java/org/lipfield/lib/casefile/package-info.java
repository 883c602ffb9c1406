/** From a case file and its mesh to a checked {@link org.lipfield.simulation.setup.Case}. */
@NullMarked
package org.lipfield.lib.casefile;

import org.jspecify.annotations.NullMarked;
