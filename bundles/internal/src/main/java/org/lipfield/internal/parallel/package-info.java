/** Loops on the caller's fork-join pool. */
@NullMarked
package org.lipfield.internal.parallel;

import org.jspecify.annotations.NullMarked;
