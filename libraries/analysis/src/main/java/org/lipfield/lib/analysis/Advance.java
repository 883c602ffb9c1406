package org.lipfield.lib.analysis;

/** What a {@link Stepper} finds after a state: the next step, or why there is none. */
public sealed interface Advance permits Solution, Ending {}
