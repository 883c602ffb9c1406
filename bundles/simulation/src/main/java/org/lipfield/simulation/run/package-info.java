/** One run of a case: its steps, its history, its laws, and the thread that writes its results. */
@NullMarked
package org.lipfield.simulation.run;

import org.jspecify.annotations.NullMarked;
