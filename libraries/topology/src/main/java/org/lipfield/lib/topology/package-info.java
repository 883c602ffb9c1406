/** Shapes of elements, and how the elements of a mesh meet. */
@NullMarked
package org.lipfield.lib.topology;

import org.jspecify.annotations.NullMarked;
