/** Every warning about a model or a step, one class each. */
@NullMarked
package org.lipfield.lib.diagnostics;

import org.jspecify.annotations.NullMarked;
