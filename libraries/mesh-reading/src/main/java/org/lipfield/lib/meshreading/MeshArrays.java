package org.lipfield.lib.meshreading;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;

/** Gives a mesh that was built in code the checks and repairs that a mesh file gets. */
public final class MeshArrays {
  /** What a message calls such a mesh. Its nodes and elements count from 0, as in its arrays. */
  public static final String PLACE = "the mesh";

  private final Mesh mesh;
  private final int dimension;
  private final Listing listing = new Listing(Path.of(PLACE), position -> PLACE);

  private MeshArrays(Mesh mesh) {
    this.mesh = mesh;
    dimension = mesh.dimension();
  }

  /**
   * Returns the mesh as {@link Listing#toMesh} leaves it. Nodes and elements keep their numbers,
   * unless a warning says that some were left out or merged.
   *
   * @throws InputException if it cannot be solved
   */
  public static Mesh checked(Mesh mesh, Consumer<String> warnings) {
    if (mesh.dimension() < 2) {
      throw new InputException(
          PLACE, "a mesh of dimension 1 is not solved", "Mesh a 2D section or a volume");
    }
    MeshArrays arrays = new MeshArrays(mesh);
    arrays.addNodes();
    arrays.addElements();
    mesh.groups().forEach(arrays::addGroup);
    return arrays.listing.toMesh("Give it at least one element", warnings);
  }

  private void addNodes() {
    double[] xyz = new double[3];
    for (int node = 0; node < mesh.nodeCount(); node++) {
      for (int axis = 0; axis < dimension; axis++) {
        xyz[axis] = mesh.coordinate(node, axis);
      }
      listing.defineNode(node, node, xyz, 0);
    }
  }

  private void addElements() {
    Set<Integer> sizes = dimension == 2 ? Set.of(3, 4) : Set.of(4, 5, 6, 8);
    int[] corners = new int[8];
    for (int element = 0; element < mesh.elementCount(); element++) {
      int size = mesh.cornerCount(element);
      if (!sizes.contains(size)) {
        throw new InputException(
            PLACE,
            "element %s has %s nodes, which no linear element has in %sD"
                .formatted(element, size, dimension),
            dimension == 2
                ? "Give only the 3 or 4 corners of each, and check the offsets"
                : "Give only the 4, 5, 6 or 8 corners of each, and check the offsets. A plane mesh has dimension 2, and no z");
      }
      for (int corner = 0; corner < size; corner++) {
        corners[corner] = mesh.node(element, corner);
      }
      listing.addCell(new CellType(dimension, size, size), corners, element, 0);
    }
  }

  private void addGroup(Group group) {
    GroupMembers members = listing.newSelection();
    Arrays.stream(inRange(group, group.nodes(), mesh.nodeCount(), "node"))
        .forEach(members.nodes()::add);
    Arrays.stream(inRange(group, group.elements(), mesh.elementCount(), "element"))
        .forEach(members.cells()::add);
    int[] sides = inRange(group, group.sides(), mesh.nodeCount(), "node");
    int stride = dimension == 2 ? 2 : 4;
    for (int from = 0; from < sides.length; from += stride) {
      int[] corners =
          Arrays.stream(sides, from, Math.min(from + stride, sides.length)).distinct().toArray();
      if (sides.length % stride != 0 || corners.length < dimension) {
        throw new InputException(
            PLACE,
            "the sides of the group \"" + group.name() + "\" are malformed",
            dimension == 2
                ? "Give two different nodes for each"
                : "Give four nodes for each, in order round it; a triangle repeats its last");
      }
      members
          .cells()
          .add(
              listing.addCell(
                  new CellType(dimension - 1, corners.length, corners.length),
                  corners,
                  from / stride,
                  0));
    }
    listing.addGroup(group.kind(), group.name(), group.number(), members);
  }

  private static int[] inRange(Group group, int[] indices, int count, String noun) {
    for (int index : indices) {
      if (index < 0 || index >= count) {
        throw new InputException(
            PLACE,
            "the group \"%s\" names %s %s, outside 0 to %s"
                .formatted(group.name(), noun, index, count - 1),
            "Count from 0");
      }
    }
    return indices;
  }
}
