package org.lipfield.lib.casefile;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.lib.casefile.toml.Places;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.casefile.toml.Value;

/**
 * {@code [mesh]}: what body a mesh stands for, and how it is integrated.
 *
 * @param source what a message calls the mesh: its file, if it has one
 * @param thickness that of a plane body, and 1 for a solid or a whole ring
 * @param bBar true if each element takes the mean of its dilatation at all its points
 */
public record MeshDefinition(
    String source,
    Hypothesis hypothesis,
    double thickness,
    boolean bBar,
    Optional<Refinement> refinement,
    Places places) {
  static final List<String> KEYS =
      List.of("file", "hypothesis", "thickness", "integration", "resolution", "max_elements");

  private static final List<String> HYPOTHESES =
      List.of("plane-strain", "plane-stress", "axisymmetric", "solid");

  static MeshDefinition read(Table table, String source, int dimension) {
    Hypothesis hypothesis = hypothesis(table, dimension);
    boolean plane = hypothesis == Hypothesis.PLANE_STRAIN || hypothesis == Hypothesis.PLANE_STRESS;
    if (!plane && table.has("thickness")) {
      throw table.refusal(
          "thickness",
          (hypothesis == Hypothesis.SOLID ? "a solid" : "an axisymmetric body")
              + " has no thickness",
          "Remove it: forces and energies are those of the whole body");
    }
    double thickness = plane ? table.byDefault("thickness", 1.0).get("thickness").positive() : 1;
    boolean bBar =
        table.has("integration")
            && table
                .get("integration")
                .oneOf("integration", List.of("full", "b-bar"))
                .equals("b-bar");
    if (bBar && hypothesis == Hypothesis.PLANE_STRESS) {
      throw table.refusal(
          "integration", "b-bar is not for plane stress, which never locks", "Remove integration");
    }
    Optional<Refinement> refinement = Refinement.read(table);
    if (bBar && refinement.isPresent()) {
      throw table.refusal(
          "resolution",
          "resolution cuts the mesh into triangles or tetrahedra, in which integration = \"b-bar\" does nothing against locking",
          "Remove resolution, and mesh finely where the crack goes; or remove integration");
    }
    return new MeshDefinition(source, hypothesis, thickness, bBar, refinement, table.places());
  }

  private static Hypothesis hypothesis(Table table, int dimension) {
    boolean solid = dimension == 3;
    Value given = table.byDefault("hypothesis", solid ? "solid" : "plane-strain").get("hypothesis");
    String name = given.oneOf("hypothesis", HYPOTHESES);
    Hypothesis hypothesis = Hypothesis.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
    if (hypothesis.dimension() != dimension) {
      throw given.refusal(
          "hypothesis = \"" + name + "\" does not fit a " + (solid ? "3D" : "plane") + " mesh",
          solid ? "Remove it, or mesh a 2D section" : "Use a plane one, or mesh the volume");
    }
    return hypothesis;
  }
}
