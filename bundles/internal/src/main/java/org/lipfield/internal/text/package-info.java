/** Text as users write and read it. */
@NullMarked
package org.lipfield.internal.text;

import org.jspecify.annotations.NullMarked;
