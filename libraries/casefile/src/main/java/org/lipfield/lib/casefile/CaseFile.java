package org.lipfield.lib.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lipfield.api.InputException;
import org.lipfield.lib.casefile.formula.Formula;
import org.lipfield.lib.casefile.toml.Maps;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.casefile.toml.TomlFile;
import org.lipfield.lib.casefile.toml.Value;
import org.lipfield.lib.model.SolverSettings;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.providers.InstalledProviders;

/**
 * A case that has been parsed and not yet typed. Its keys and defaults depend on the dimension, so
 * the caller first reads the mesh that it names, and then calls {@link #define} once.
 */
public final class CaseFile {
  private static final List<String> TABLES =
      List.of(
          "mesh",
          "material",
          "region",
          "crack",
          "boundary",
          "loading",
          "dynamics",
          "solver",
          "output");

  /** What results call a case that was built in code. */
  private static final String BUILT_IN_CODE = "case";

  /**
   * A definition, and the materials that were made to check it.
   *
   * @param zones each of its materials, with the law and the model as they are installed now
   */
  public record Defined(CaseDefinition definition, List<Zone> zones) {}

  private final Path file;
  private final Table top;

  private CaseFile(Path file, Table top) {
    this.file = file;
    this.top = top;
    top.allow(TABLES);
    top.table("output").allow(List.of("every"));
    top.table("output").byDefault("every", 1L).get("every").whole(1, Integer.MAX_VALUE);
    top.table("mesh").allow(MeshDefinition.KEYS);
  }

  /**
   * Parses a file.
   *
   * @param overrides settings of the form {@code KEY=VALUE}
   * @throws InputException if it or an override is not TOML, or has a table that no case has
   */
  public static CaseFile read(Path file, List<String> overrides) {
    Table top = TomlFile.read(file, overrides);
    if (top.keys().isEmpty()) {
      throw new InputException(
          file.toString(), "the case is empty", "Write one with: lipfield new DIR --mesh FILE");
    }
    return new CaseFile(file, top);
  }

  /**
   * Copies a map with the keys of a case file, for a mesh that the caller has.
   *
   * @throws InputException if it holds what a case file could not, or names a mesh file
   */
  public static CaseFile of(Map<String, ?> settings) {
    Table top = Maps.read(settings);
    CaseFile built = new CaseFile(Path.of(BUILT_IN_CODE), top);
    if (top.table("mesh").has("file")) {
      throw top.table("mesh")
          .refusal("file", "the case is given a mesh, and names a file too", "Remove file");
    }
    return built;
  }

  /**
   * Returns {@code mesh.file}.
   *
   * @throws InputException if the case lacks it
   */
  public Value meshFile() {
    return top.table("mesh").require("file", "\"plate.msh\"").get("file");
  }

  /**
   * Types and checks the case, for meshes of a dimension.
   *
   * @param source what a message calls the mesh
   * @throws InputException at the first fault
   */
  public Defined define(String source, int dimension, InstalledProviders providers) {
    MeshDefinition mesh = MeshDefinition.read(top.table("mesh"), source, dimension);
    LoadingDefinition loading = LoadingDefinition.read(top, mesh.hypothesis());
    Formula.Scope scope = LoadingDefinition.scope(loading.control(), dimension);
    MaterialTables materials = new MaterialTables(top, mesh.hypothesis(), providers);
    SolverSettings solver =
        SolverTable.read(top.table("solver"), mesh, loading.control(), providers);
    CaseDefinition definition =
        new CaseDefinition(
            file,
            mesh,
            materials.definitions(),
            materials.defaults(),
            materials.zones().stream().map(Commitments::of).toList(),
            each("region", table -> Selection.read(table, dimension)),
            each("crack", table -> CrackDefinition.read(table, dimension)),
            each("boundary", table -> BoundaryDefinition.read(table, scope)),
            loading,
            solver,
            top.places(),
            top.toMap());
    return new Defined(definition, materials.zones());
  }

  private <T> List<T> each(String key, Function<Table, T> reader) {
    return top.tables(key).stream().map(reader).toList();
  }
}
