/** Providers that come and go while they are in use. */
@NullMarked
package org.lipfield.internal.provider;

import org.jspecify.annotations.NullMarked;
