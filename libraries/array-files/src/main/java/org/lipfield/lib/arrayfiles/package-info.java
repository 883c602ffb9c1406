/** Reads the arrays of HDF5 and netCDF files, and checks what their headers claim. */
@NullMarked
package org.lipfield.lib.arrayfiles;

import org.jspecify.annotations.NullMarked;
