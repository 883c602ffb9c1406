/** Benchmarks. The script {@code run} in this module builds and starts them. */
@NullMarked
package org.lipfield.benchmarks;

import org.jspecify.annotations.NullMarked;
