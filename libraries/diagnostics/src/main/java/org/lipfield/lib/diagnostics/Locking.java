package org.lipfield.lib.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.model.StateVariable;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.casefile.CaseDefinition;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.topology.Shape;

/** Warns where linear elements are far too stiff, because the material keeps its volume. */
public final class Locking implements CaseDiagnostic {
  /** Poisson's ratio from which the pressure at each point stiffens an element in bending. */
  private static final double INCOMPRESSIBLE = 0.45;

  /** A model cannot say that it keeps its volume. One that keeps this history is taken to. */
  private static final StateVariable PLASTIC_STRAIN = new StateVariable("plastic_strain", 6);

  Locking() {}

  /**
   * Refuses to refine a case whose simplices would lock.
   *
   * @throws org.lipfield.api.InputException if it asks for that
   */
  public static void refuseRefinement(CaseDefinition definition, List<Zone> zones) {
    if (definition.hypothesis() == Hypothesis.PLANE_STRESS) {
      return;
    }
    for (Zone zone : zones) {
      if (flows(zone) || isIncompressible(zone)) {
        throw definition
            .mesh()
            .places()
            .refusal(
                "resolution",
                "resolution needs triangles or tetrahedra, which lock under "
                    + (flows(zone)
                        ? "the plastic flow of the model \"" + zone.modelName() + "\""
                        : "a poisson above " + INCOMPRESSIBLE)
                    + " unless in plane stress",
                "Remove resolution, mesh finely with quadrilaterals or hexahedra where the crack goes, and set integration = \"b-bar\"");
      }
    }
  }

  @Override
  public void check(BoundCase bound, Materials materials, CaseFindings findings) {
    Mesh mesh = bound.mesh();
    boolean bBar = bound.definition().mesh().bBar();
    List<Boolean> prone =
        materials.zones().stream().map(zone -> flows(zone) || isIncompressible(zone)).toList();
    int[] elements =
        IntStream.range(0, mesh.elementCount())
            .filter(e -> prone.get(materials.zoneIndex()[e]))
            .toArray();
    long simplices = Arrays.stream(elements).filter(e -> Shape.of(mesh, e).isSimplex()).count();
    boolean mostlyCured = simplices <= elements.length / 10;
    String shapes = mesh.dimension() == 2 ? "quadrilaterals" : "hexahedra";
    if (elements.length > 0
        && bound.hypothesis() != Hypothesis.PLANE_STRESS
        && !(bBar && mostlyCured)) {
      findings.warn(
          "with %s these elements lock: the body is too stiff, and its stresses are wrong. %s mesh.integration = \"b-bar\"."
              .formatted(
                  materials.zones().stream().anyMatch(Locking::flows)
                      ? "plastic flow, which keeps the volume,"
                      : "a poisson above " + INCOMPRESSIBLE + ",",
                  mostlyCured ? "Set" : "Mesh with " + shapes + ", and set"));
    } else if (bBar
        && IntStream.range(0, mesh.elementCount()).allMatch(e -> Shape.of(mesh, e).isSimplex())) {
      findings.warn(
          "mesh.integration = \"b-bar\" changes nothing on this mesh. It is for " + shapes + ".");
    }
  }

  private static boolean flows(Zone zone) {
    return zone.model().state().contains(PLASTIC_STRAIN);
  }

  private static boolean isIncompressible(Zone zone) {
    return zone.material().values().getOrDefault("poisson", 0.0) > INCOMPRESSIBLE;
  }
}
