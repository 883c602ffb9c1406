/** Questions about a plane mesh that need no solve: sizes, pieces, supports and cracks. */
@NullMarked
package org.lipfield.lib.casefile.geometry;

import org.jspecify.annotations.NullMarked;
