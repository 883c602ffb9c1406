/** The linear algebra of slope constraints, for any projector that takes Newton steps. */
@NullMarked
package org.lipfield.lib.numerics.projection;

import org.jspecify.annotations.NullMarked;
