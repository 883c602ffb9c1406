/** TOML whose values remember where they came from, so that each refusal can name its line. */
@NullMarked
package org.lipfield.lib.casefile.toml;

import org.jspecify.annotations.NullMarked;
