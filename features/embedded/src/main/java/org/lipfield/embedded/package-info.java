/** Lipfield for a program that does not run OSGi. */
@NullMarked
package org.lipfield.embedded;

import org.jspecify.annotations.NullMarked;
