/** Index sets, parallel loops, line search, and the algebra of slope constraints. */
@NullMarked
package org.lipfield.lib.numerics;

import org.jspecify.annotations.NullMarked;
