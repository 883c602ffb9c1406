/** Files that are never seen half written. */
@NullMarked
package org.lipfield.internal.file;

import org.jspecify.annotations.NullMarked;
