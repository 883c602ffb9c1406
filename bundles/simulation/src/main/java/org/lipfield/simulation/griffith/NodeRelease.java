package org.lipfield.simulation.griffith;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Model;

/** Opens a crack by giving the elements on the left of its path nodes of their own. */
final class NodeRelease {
  private NodeRelease() {}

  /** Returns a model whose crack has opened the first {@code count} sides of a path. */
  static Model open(Model intact, CrackPath path, int count) {
    Mesh mesh = intact.mesh();
    int[] offsets = new int[mesh.elementCount() + 1];
    IntStream.Builder corners = IntStream.builder();
    for (int element = 0; element < mesh.elementCount(); element++) {
      offsets[element + 1] = offsets[element] + mesh.cornerCount(element);
      for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
        corners.add(mesh.node(element, corner));
      }
    }
    int[] nodes = corners.build().toArray();
    List<Integer> doubled = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      int[] leaving = path.leftOf(k);
      for (int element : leaving) {
        for (int at = offsets[element]; at < offsets[element + 1]; at++) {
          nodes[at] = nodes[at] == path.node(k) ? mesh.nodeCount() + doubled.size() : nodes[at];
        }
      }
      if (leaving.length > 0) {
        doubled.add(path.node(k));
      }
    }
    int old = mesh.nodeCount();
    double[] coordinates = new double[2 * (old + doubled.size())];
    Arrays.setAll(
        coordinates, i -> mesh.coordinate(i / 2 < old ? i / 2 : doubled.get(i / 2 - old), i % 2));
    return new Model(
        Mesh.of(2, coordinates, offsets, nodes),
        intact.lipMesh(),
        intact.slopeLengths(),
        intact.hypothesis(),
        intact.thickness(),
        intact.materials(),
        intact.boundaries().stream().map(boundary -> withTwins(boundary, doubled, old)).toList(),
        intact.initialDamage());
  }

  /** A node's twin is held as it is, and takes half of its force. */
  private static Boundary withTwins(Boundary boundary, List<Integer> doubled, int firstTwin) {
    IntStream.Builder twins = IntStream.builder();
    DoubleStream.Builder halves = DoubleStream.builder();
    double[] forces = boundary.forces().clone();
    for (int k = 0; k < doubled.size(); k++) {
      int at = Arrays.binarySearch(boundary.nodes(), doubled.get(k));
      if (at >= 0) {
        forces[2 * at] /= 2;
        forces[2 * at + 1] /= 2;
        twins.add(firstTwin + k);
        halves.add(forces[2 * at]).add(forces[2 * at + 1]);
      }
    }
    return new Boundary(
        boundary.name(),
        IntStream.concat(Arrays.stream(boundary.nodes()), twins.build()).toArray(),
        boundary.imposed(),
        boundary.rigid(),
        DoubleStream.concat(Arrays.stream(forces), halves.build()).toArray());
  }
}
