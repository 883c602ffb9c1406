/** The smallest host: a bundle that the tests install beside the host feature. */
@NullMarked
package org.lipfield.probe;

import org.jspecify.annotations.NullMarked;
