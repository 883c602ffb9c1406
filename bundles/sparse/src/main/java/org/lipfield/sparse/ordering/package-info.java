/** A fill-reducing ordering: nested dissection, with minimum fill in the smallest parts. */
@NullMarked
package org.lipfield.sparse.ordering;

import org.jspecify.annotations.NullMarked;
