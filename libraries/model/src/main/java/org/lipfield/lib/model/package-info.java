/** A case bound to its mesh: everything that the solver needs, checked. */
@NullMarked
package org.lipfield.lib.model;

import org.jspecify.annotations.NullMarked;
