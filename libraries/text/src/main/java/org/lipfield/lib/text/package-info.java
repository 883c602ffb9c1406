/** Text as users write and read it. */
@NullMarked
package org.lipfield.lib.text;

import org.jspecify.annotations.NullMarked;
