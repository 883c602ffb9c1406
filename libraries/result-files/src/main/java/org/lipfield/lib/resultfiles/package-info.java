/** The files of a results folder: their names, their curve, and writing that is all or nothing. */
@NullMarked
package org.lipfield.lib.resultfiles;

import org.jspecify.annotations.NullMarked;
