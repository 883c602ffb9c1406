/** TOML whose values remember where they came from, so that each refusal can name its line. */
@NullMarked
package org.lipfield.simulation.toml;

import org.jspecify.annotations.NullMarked;
