/** The files of a results folder: their names, and writing so that none is seen half written. */
@NullMarked
package org.lipfield.internal.file;

import org.jspecify.annotations.NullMarked;
