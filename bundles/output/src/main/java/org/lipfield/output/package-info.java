/** The listeners that write a results folder. */
@NullMarked
package org.lipfield.output;

import org.jspecify.annotations.NullMarked;
