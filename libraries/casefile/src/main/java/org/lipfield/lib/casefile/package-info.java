/** A case file, or a map with its keys, to a typed definition that knows no mesh. */
@NullMarked
package org.lipfield.lib.casefile;

import org.jspecify.annotations.NullMarked;
