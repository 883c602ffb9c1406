package org.lipfield.api.simulation;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.osgi.annotation.versioning.ProviderType;

/** A checked case. It is immutable, and may be run any number of times. */
@ProviderType
public interface Analysis {
  /** Returns the case file; for a case that was built in code, the name {@code case}. */
  Path file();

  /** Returns the case with its overrides and defaults, as maps, lists, text, numbers and flags. */
  Map<String, Object> settings();

  /**
   * Returns what follows from each material, such as {@code Yc}, {@code Gc}, {@code onset_stress}
   * and {@code l/h}, under {@code material} or the name of a region. In dynamics, {@code dynamics}
   * has the time step.
   */
  Map<String, Map<String, Double>> derived();

  /** Returns what the user should know before running. */
  List<String> warnings();

  /** Returns the mesh. */
  Mesh mesh();

  /** Returns the Lip-mesh. */
  LipMesh lipMesh();

  /** Returns the names of the boundaries, as they start the columns of a {@link History}. */
  List<String> boundaries();

  /**
   * Runs the load program, and returns once every result is written. A solve that fails or is
   * cancelled is an outcome, not an exception.
   *
   * @throws InputException if the results folder cannot be used; nothing in it has then changed
   */
  Outcome run(RunOptions options);

  /**
   * Returns Griffith's load for each length of a sharp crack that opens node by node along a group,
   * in the columns {@code crack_length}, {@code load} and {@code force}.
   *
   * @throws InputException if the group is not one open line of element sides through the body
   */
  History griffith(String group);
}
