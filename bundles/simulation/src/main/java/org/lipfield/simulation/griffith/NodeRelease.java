package org.lipfield.simulation.griffith;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Loads;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.model.Prescribed;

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
    return intact.with(
        Mesh.of(2, coordinates, offsets, nodes),
        Loads.of(intact.boundaries().stream().map(each -> withTwins(each, doubled, old)).toList()));
  }

  /** A node's twin is held as it is, and takes half of its force. */
  private static Boundary withTwins(Boundary boundary, List<Integer> doubled, int firstTwin) {
    int[] own = boundary.nodes();
    int[] twins =
        IntStream.range(0, doubled.size())
            .filter(k -> Arrays.binarySearch(own, doubled.get(k)) >= 0)
            .toArray();
    int[] originals =
        Arrays.stream(twins).map(k -> Arrays.binarySearch(own, doubled.get(k))).toArray();
    return new Boundary(
        boundary.name(),
        IntStream.concat(Arrays.stream(own), Arrays.stream(twins).map(k -> firstTwin + k))
            .toArray(),
        boundary.imposed().stream().map(each -> each.map(u -> shared(u, originals, 1))).toList(),
        boundary.rigid(),
        boundary.forces().stream().map(forces -> shared(forces, originals, 0.5)).toList());
  }

  /** Appends a copy of some proportional values, and scales both the copy and its original. */
  private static Prescribed shared(Prescribed values, int[] originals, double share) {
    double[] rate = Arrays.copyOf(values.rate(), values.size() + originals.length);
    for (int k = 0; k < originals.length; k++) {
      rate[originals[k]] *= share;
      rate[values.size() + k] = rate[originals[k]];
    }
    return Prescribed.proportional(rate);
  }
}
