/** An augmented Lagrangian method with semismooth Newton steps. */
@NullMarked
package org.lipfield.projector.warmstart;

import org.jspecify.annotations.NullMarked;
