package org.lipfield.lib.refinement;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Shapes;
import org.lipfield.lipmesh.JtsLipMeshBuilder;
import org.lipfield.lipmesh.NeighbourLipMeshBuilder;

class DamageTransferTest {
  private static RefinableMesh block(int dimension) {
    return RefinableMesh.of(Meshes.shaken(dimension, dimension == 2 ? 16 : 6, 11)).mesh();
  }

  private static LipMeshBuilder builder(boolean links) {
    return links ? new NeighbourLipMeshBuilder() : new JtsLipMeshBuilder();
  }

  @ParameterizedTest
  @CsvSource({"2, false", "2, true", "3, true"})
  void keepsTheSlopeBoundAndHealsNothingBroken(int dimension, boolean links) {
    RefinableMesh mesh = block(dimension);
    Crack crack = Crack.through(mesh.mesh(), builder(links), 1);
    for (double size : dimension == 2 ? new double[] {0.04, 0.015} : new double[] {0.1}) {
      RefinableMesh.Refined refined =
          mesh.refine(
              Meshes.atCentres(p -> size + 0.5 * Math.hypot(Crack.offset(p), p.y())), 99_999);
      Crack finer = crack.onto(refined, builder(links), 1);
      assertTrue(finer.steepest() <= 1 + DamageSolver.SLOPE_TOLERANCE);
      double[] inherited = refined.lineage().inherit(crack.damage(), 1);
      Domain domain = new Domain(finer.mesh());
      for (int e = 0; e < inherited.length; e++) {
        if (inherited[e] == 1 || domain.centre(e).y() > 0.8) {
          assertEquals(inherited[e], finer.damage()[e], domain.placeOfElement(e));
        }
      }
      mesh = refined.mesh();
      crack = finer;
    }
  }

  @ParameterizedTest
  @CsvSource({"2, false", "2, true", "3, true"})
  void keepsTheDissipatedEnergyOfAGrowingBand(int dimension, boolean links) {
    RefinableMesh mesh = block(dimension);
    Crack crack = Crack.through(mesh.mesh(), builder(links), 0.6);
    Crack finer =
        crack.onto(
            mesh.refine((parent, corners) -> dimension == 2 ? 0.035 : 0.17, 99_999),
            builder(links),
            1);
    assertTrue(finer.steepest() <= 1 + DamageSolver.SLOPE_TOLERANCE);
    assertEquals(1, finer.dissipated() / crack.dissipated(), 0.02);
  }

  @Test
  void leavesAVertexThatIsJoinedToNothing() {
    RefinableMesh mesh = RefinableMesh.of(Meshes.grid(p -> p, 1, 1)).mesh();
    LipMeshBuilder none =
        any -> LipMesh.ofLinks(2, Shapes.centroids(any), Shapes.measures(any), new int[0]);
    RefinableMesh.Refined refined = mesh.refine(SizeField.of(new double[] {0.3, 0.3}), 999);
    Crack crack = new Crack(mesh.mesh(), none.build(mesh.mesh()), new double[] {0, 0.7});
    assertArrayEquals(
        refined.lineage().inherit(crack.damage(), 1), crack.onto(refined, none, 1).damage());
  }
}
