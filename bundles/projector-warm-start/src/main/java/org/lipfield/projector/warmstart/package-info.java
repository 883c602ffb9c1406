/** An augmented Lagrangian method, with a central path to find the constraints that bind. */
@NullMarked
package org.lipfield.projector.warmstart;

import org.jspecify.annotations.NullMarked;
