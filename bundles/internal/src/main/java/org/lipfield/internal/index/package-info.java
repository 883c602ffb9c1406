/** Sets and maps of indices, on flat arrays. */
@NullMarked
package org.lipfield.internal.index;

import org.jspecify.annotations.NullMarked;
