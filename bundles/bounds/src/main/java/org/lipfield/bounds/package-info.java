/** Pruners: where the Lipschitz constraint may change the local damage. */
@NullMarked
package org.lipfield.bounds;

import org.jspecify.annotations.NullMarked;
