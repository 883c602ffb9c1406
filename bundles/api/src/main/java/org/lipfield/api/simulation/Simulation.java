package org.lipfield.api.simulation;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.Mesh;
import org.osgi.annotation.versioning.ProviderType;

/** The service that runs cases. Any number of threads may call it at once. */
@ProviderType
public interface Simulation {
  /**
   * Reads and checks a case and its mesh, without solving.
   *
   * @param overrides settings of the form {@code KEY=VALUE}, such as {@code material.length=0.1}
   * @throws InputException if the case cannot be run as it is
   */
  Analysis load(Path caseFile, List<String> overrides);

  /**
   * Checks a case that was built in code, without solving. The mesh is checked and repaired as one
   * from a file is, so results are on {@link Analysis#mesh}: its nodes and elements keep their
   * numbers unless a warning says that some were left out or merged.
   *
   * @param settings the tables of a case file, less {@code mesh.file}. A table is a {@code Map}, an
   *     array is a {@code List} or a Java array, and a number is any {@code Number}. It is copied
   * @throws InputException if the case cannot be run as it is. The place in its message is the path
   *     of a key, such as {@code boundary[2].uy}, which counts from 1
   */
  Analysis load(Mesh mesh, Map<String, ?> settings);
}
