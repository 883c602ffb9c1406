/** A projector for links, whose active constraints form a forest. */
@NullMarked
package org.lipfield.projector.activeset;

import org.jspecify.annotations.NullMarked;
