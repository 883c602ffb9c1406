/** What the command line and the report both read from a run's history. */
@NullMarked
package org.lipfield.internal.history;

import org.jspecify.annotations.NullMarked;
