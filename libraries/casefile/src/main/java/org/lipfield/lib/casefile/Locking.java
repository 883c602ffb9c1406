package org.lipfield.lib.casefile;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.topology.Shape;

/** Warns where linear elements are far too stiff, because the material keeps its volume. */
final class Locking {
  /** Poisson's ratio from which the pressure at each point stiffens an element in bending. */
  private static final double INCOMPRESSIBLE = 0.45;

  private static final String PLASTIC = "plastic";

  private Locking() {}

  static void check(MeshTable table, Materials materials, Consumer<String> warnings) {
    Mesh mesh = table.domain().mesh();
    boolean plastic = false;
    boolean[] prone = new boolean[materials.zones().size()];
    for (int zone = 0; zone < prone.length; zone++) {
      Zone each = materials.zones().get(zone);
      plastic |= each.modelName().equals(PLASTIC);
      prone[zone] =
          each.modelName().equals(PLASTIC)
              || each.material().values().getOrDefault("poisson", 0.0) > INCOMPRESSIBLE;
    }
    int[] elements =
        IntStream.range(0, mesh.elementCount())
            .filter(e -> prone[materials.zoneIndex()[e]])
            .toArray();
    long simplices = Arrays.stream(elements).filter(e -> Shape.of(mesh, e).isSimplex()).count();
    boolean mostlyCured = simplices <= elements.length / 10;
    String shapes = mesh.dimension() == 2 ? "quadrilaterals" : "hexahedra";
    if (elements.length > 0
        && table.hypothesis() != Hypothesis.PLANE_STRESS
        && !(table.bBar() && mostlyCured)) {
      warnings.accept(
          "with %s these elements lock: the body is too stiff, and its stresses are wrong. %s mesh.integration = \"b-bar\"."
              .formatted(
                  plastic
                      ? "plastic flow, which keeps the volume,"
                      : "a poisson above " + INCOMPRESSIBLE + ",",
                  mostlyCured ? "Set" : "Mesh with " + shapes + ", and set"));
    } else if (table.bBar()
        && IntStream.range(0, mesh.elementCount()).allMatch(e -> Shape.of(mesh, e).isSimplex())) {
      warnings.accept(
          "mesh.integration = \"b-bar\" changes nothing on this mesh. It is for " + shapes + ".");
    }
  }
}
