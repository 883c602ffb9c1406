/** What was run and how it ended, as JSON. */
@NullMarked
package org.lipfield.output.summary;

import org.jspecify.annotations.NullMarked;
