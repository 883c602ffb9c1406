package org.lipfield.lib.casefile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lipfield.lib.casefile.formula.Formula;
import org.lipfield.lib.casefile.toml.Places;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.casefile.toml.Value;

/**
 * One {@code [[boundary]]}. Those that share a name add up.
 *
 * @param imposed the displacement along each axis, where it is given
 * @param traction the force on each unit of area along each axis, if it is given
 * @param force the total force along each axis, if it is given
 */
public record BoundaryDefinition(
    Selection selection,
    List<Optional<Formula>> imposed,
    boolean rigid,
    List<Formula> traction,
    List<Formula> force,
    Optional<Formula> pressure) {
  /** The keys of the imposed displacement, by axis. */
  public static final List<String> COMPONENTS = List.of("ux", "uy", "uz");

  /** Returns the name, which starts its columns in the history. */
  public String name() {
    return selection.name();
  }

  /** Returns where its keys were given. */
  public Places places() {
    return selection.places();
  }

  static BoundaryDefinition read(Table table, Formula.Scope scope) {
    int dimension = scope.dimension();
    List<String> components = COMPONENTS.subList(0, dimension);
    List<String> keys = new ArrayList<>(List.of("on", "where", "name"));
    keys.addAll(components);
    keys.addAll(List.of("traction", "force", "pressure", "rigid"));
    table.allow(keys, foreignKeys(dimension));
    String name = Selection.name(table);
    if (table.has("traction") && table.has("force")) {
      throw table.refusal(
          "force", "\"" + name + "\" has both a traction and a force", "Keep one of them");
    }
    List<Formula> force = vector(table, "force", scope);
    if (force.stream().anyMatch(Formula::isLocal)) {
      throw table.refusal(
          "force", "a force is a total, and cannot depend on the position", "Give a traction");
    }
    return new BoundaryDefinition(
        Selection.read(table, dimension),
        components.stream().map(key -> scalar(table, key, scope)).toList(),
        table.byDefault("rigid", false).get("rigid").flag(),
        vector(table, "traction", scope),
        force,
        scalar(table, "pressure", scope));
  }

  private static Optional<Formula> scalar(Table table, String key, Formula.Scope scope) {
    return table.has(key) ? Optional.of(Formula.of(table.get(key), scope)) : Optional.empty();
  }

  private static List<Formula> vector(Table table, String key, Formula.Scope scope) {
    return table.has(key)
        ? table.get(key).vector(key.substring(0, 1), scope.dimension()).stream()
            .map(item -> Formula.of(item, scope))
            .toList()
        : List.of();
  }

  private static Map<String, String> foreignKeys(int dimension) {
    Map<String, String> cures = new HashMap<>();
    for (String axis : List.of("x", "y", "z")) {
      cures.put("f" + axis, "Give a total force as force = " + Value.form("f", dimension));
      cures.put(
          "t" + axis, "Give a force per unit area as traction = " + Value.form("t", dimension));
    }
    if (dimension == 2) {
      List.of("uz", "fz", "tz")
          .forEach(key -> cures.put(key, "Remove it, since the body moves only along x and y"));
    }
    return cures;
  }
}
