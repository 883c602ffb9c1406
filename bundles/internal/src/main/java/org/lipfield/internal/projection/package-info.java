/** The linear algebra of slope constraints, for any projector that takes Newton steps. */
@NullMarked
package org.lipfield.internal.projection;

import org.jspecify.annotations.NullMarked;
