/** Values of a case that follow the load and the position. */
@NullMarked
package org.lipfield.lib.casefile.formula;

import org.jspecify.annotations.NullMarked;
