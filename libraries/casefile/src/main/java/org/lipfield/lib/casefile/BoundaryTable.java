package org.lipfield.lib.casefile;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.topology.Domain;

/**
 * One {@code [[boundary]]}, read but not yet placed on the mesh.
 *
 * @param imposed the displacement along each axis, where it is given
 * @param traction the force on each unit of area, or zeros
 * @param force the total force, or zeros
 */
record BoundaryTable(
    Table table,
    String name,
    List<OptionalDouble> imposed,
    boolean rigid,
    double[] traction,
    double[] force) {
  static final List<String> COMPONENTS = List.of("ux", "uy");

  private static final String FORCE = "Give a total force as force = [fx, fy]";
  private static final String TRACTION = "Give a force per unit area as traction = [tx, ty]";
  private static final String PLANE = "Remove it, since the body moves only along x and y";
  private static final Map<String, String> FOREIGN_KEYS =
      Map.of(
          "fx",
          FORCE,
          "fy",
          FORCE,
          "tx",
          TRACTION,
          "ty",
          TRACTION,
          "pressure",
          TRACTION,
          "uz",
          PLANE,
          "fz",
          PLANE);

  static BoundaryTable read(Table table) {
    table.allow(
        List.of("on", "where", "name", "ux", "uy", "traction", "force", "rigid"), FOREIGN_KEYS);
    String name = Selection.name(table);
    if (table.has("traction") && table.has("force")) {
      throw table.refusal(
          "force", "\"" + name + "\" has both a traction and a force", "Keep one of them");
    }
    return new BoundaryTable(
        table,
        name,
        COMPONENTS.stream()
            .map(
                key ->
                    table.has(key)
                        ? OptionalDouble.of(table.get(key).number())
                        : OptionalDouble.empty())
            .toList(),
        table.byDefault("rigid", false).get("rigid").flag(),
        table.has("traction") ? table.get("traction").pair("[tx, ty]") : new double[2],
        table.has("force") ? table.get("force").pair("[fx, fy]") : new double[2]);
  }

  /**
   * Adds the consistent nodal forces: half of each side's load at each of its ends. A force is
   * spread evenly along the sides, or else over the nodes; on a rigid boundary it acts at the
   * centre.
   *
   * @param forces x and y for each of {@code nodes}, for each unit of thickness
   */
  void addForces(Domain domain, double thickness, int[] nodes, boolean onRigid, double[] forces) {
    if (!table.has("traction") && !table.has("force")) {
      return;
    }
    Selection selection = new Selection(table, domain);
    boolean atCentre = onRigid && table.has("force");
    String key = table.has("force") ? "force" : "traction";
    if (selection.isArea() && !atCentre) {
      throw table.refusal(
          key,
          "a " + key + " on \"" + name + "\", a group of elements, is not supported",
          "Name a group of sides, or give a force with rigid = true");
    }
    double[] shares =
        atCentre ? new double[nodes.length] : lengths(domain, nodes, selection.sides(nodes));
    if (Arrays.stream(shares).sum() == 0) {
      if (table.has("traction")) {
        throw table.refusal(
            key,
            "\"" + name + "\" has no sides for a traction to act on",
            "Select a line of the outline, or give a force");
      }
      Arrays.fill(shares, 1);
    }
    double total = Arrays.stream(shares).sum();
    for (int i = 0; i < forces.length; i++) {
      forces[i] += shares[i / 2] * (traction[i % 2] + force[i % 2] / (total * thickness));
    }
  }

  /** Returns the length of side that each node stands for. */
  private static double[] lengths(Domain domain, int[] nodes, int[] sides) {
    double[] lengths = new double[nodes.length];
    for (int end = 0; end < sides.length; end++) {
      double length = domain.node(sides[end]).distance(domain.node(sides[end ^ 1]));
      lengths[Arrays.binarySearch(nodes, sides[end])] += length / 2;
    }
    return lengths;
  }
}
