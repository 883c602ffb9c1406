/** What a run saves after each step, and the results folder that it saves it in. */
@NullMarked
package org.lipfield.simulation.checkpoint;

import org.jspecify.annotations.NullMarked;
