package org.lipfield.api.simulation;

import java.nio.file.Path;
import java.util.List;
import org.lipfield.api.InputException;
import org.osgi.annotation.versioning.ProviderType;

/** The service that runs case files. Any number of threads may call it at once. */
@ProviderType
public interface Simulation {
  /**
   * Reads and checks a case and its mesh, without solving.
   *
   * @param overrides settings of the form {@code KEY=VALUE}, such as {@code material.length=0.1}
   * @throws InputException if the case cannot be run as it is
   */
  Analysis load(Path caseFile, List<String> overrides);
}
