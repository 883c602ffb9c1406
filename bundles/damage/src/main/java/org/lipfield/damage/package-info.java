/** The damage update: local solve, bounds, patches, projector, check. */
@NullMarked
package org.lipfield.damage;

import org.jspecify.annotations.NullMarked;
