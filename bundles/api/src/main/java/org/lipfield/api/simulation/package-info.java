/**
 * Whole analyses: a case in, load steps out. Start at {@link
 * org.lipfield.api.simulation.Simulation}, or register a {@link
 * org.lipfield.api.simulation.StepListener} to write results of your own.
 */
@Export
@NullMarked
@Version("1.2.0")
package org.lipfield.api.simulation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
