/** Searches along a line. */
@NullMarked
package org.lipfield.internal.search;

import org.jspecify.annotations.NullMarked;
