/** A step of the build, which writes the third-party notices. */
@NullMarked
package org.lipfield.notices;

import org.jspecify.annotations.NullMarked;
