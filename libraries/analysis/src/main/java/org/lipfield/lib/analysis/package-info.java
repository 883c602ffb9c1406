/** The staggered scheme, and the controls that lead it from step to step. */
@NullMarked
package org.lipfield.lib.analysis;

import org.jspecify.annotations.NullMarked;
