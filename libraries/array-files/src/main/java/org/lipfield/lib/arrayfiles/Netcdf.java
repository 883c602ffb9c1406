package org.lipfield.lib.arrayfiles;

import java.nio.file.Path;
import java.util.Optional;

/** The dimensions and variables of a netCDF file, in any of its forms. */
public sealed interface Netcdf permits ClassicNetcdf, Netcdf4 {
  /** Opens a file with the given content, or returns nothing if it is not netCDF or HDF5. */
  static Optional<Netcdf> of(Path file, byte[] content) {
    if (Signatures.isClassicNetcdf(content)) {
      return Optional.of(new ClassicNetcdf(file, content));
    }
    return Signatures.isHdf5(content)
        ? Optional.of(new Netcdf4(Hdf5Node.root(file, content)))
        : Optional.empty();
  }

  /** Returns the length of a dimension, which is 0 if there is none of that name. */
  int dimension(String name);

  /** Returns a variable that does not grow with time, if it has any values. */
  Optional<StoredArray> variable(String name);

  /** Returns the text of a variable's attribute, if it has one of that name. */
  Optional<String> attribute(String variable, String name);
}
