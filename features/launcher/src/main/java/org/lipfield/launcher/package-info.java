/** The stand-alone program's main class, which is one more Felix host. */
@NullMarked
package org.lipfield.launcher;

import org.jspecify.annotations.NullMarked;
