/** The damage laws that come with Lipfield. */
@NullMarked
package org.lipfield.laws;

import org.jspecify.annotations.NullMarked;
