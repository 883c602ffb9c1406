/** Providers that come and go while they are in use. */
@NullMarked
package org.lipfield.lib.providers;

import org.jspecify.annotations.NullMarked;
