/** What a crack dissipates on a mesh beyond Gc, and the length that takes it off again. */
@NullMarked
package org.lipfield.lib.binding.correction;

import org.jspecify.annotations.NullMarked;
