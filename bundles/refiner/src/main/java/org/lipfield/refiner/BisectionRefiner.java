package org.lipfield.refiner;

import java.util.Arrays;
import org.lipfield.api.Services;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.refinement.MeshRefiner;
import org.lipfield.api.refinement.Refinement;
import org.lipfield.lib.refinement.RefinableMesh;
import org.osgi.service.component.annotations.Component;

/** Halves triangles and tetrahedra by their longest edge. */
@Component(property = Services.NAME + "=bisection")
public final class BisectionRefiner implements MeshRefiner {
  @Override
  public Refinement start(Mesh mesh) {
    for (Group group : mesh.groups()) {
      check(group, group.nodes(), mesh.nodeCount(), "node");
      check(group, group.sides(), mesh.nodeCount(), "node");
      check(group, group.elements(), mesh.elementCount(), "element");
      checkSides(group, mesh.dimension());
    }
    return new BisectedMesh(RefinableMesh.of(mesh));
  }

  private static void check(Group group, int[] members, int count, String what) {
    for (int member : members) {
      if (member < 0 || member >= count) {
        throw refusal(group, "names " + what + " " + member + ", outside 0 to " + (count - 1));
      }
    }
  }

  private static void checkSides(Group group, int dimension) {
    int[] sides = group.sides();
    int stride = dimension == 3 ? 4 : 2;
    for (int at = 0; at < sides.length; at += stride) {
      if (at + stride > sides.length
          || Arrays.stream(sides, at, at + stride).distinct().count() < dimension) {
        throw refusal(
            group,
            "must list " + stride + " nodes for each side, of which " + dimension + " differ");
      }
    }
  }

  private static IllegalArgumentException refusal(Group group, String fault) {
    return new IllegalArgumentException("the group \"" + group.name() + "\" " + fault);
  }
}
