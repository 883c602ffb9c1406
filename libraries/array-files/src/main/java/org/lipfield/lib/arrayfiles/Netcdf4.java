package org.lipfield.lib.arrayfiles;

import java.util.Optional;

/** netCDF-4, in which each variable and each dimension is a dataset of an HDF5 file. */
final class Netcdf4 implements Netcdf {
  private final Hdf5Node root;

  Netcdf4(Hdf5Node root) {
    this.root = root;
  }

  @Override
  public int dimension(String name) {
    return root.child(name).map(Hdf5Node::length).orElse(0);
  }

  @Override
  public Optional<StoredArray> variable(String name) {
    return root.child(name).flatMap(Hdf5Node::written);
  }

  @Override
  public Optional<String> attribute(String variable, String name) {
    return root.child(variable).flatMap(node -> node.text(name));
  }
}
