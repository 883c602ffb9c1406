package org.lipfield.simulation.griffith;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.binding.correction.SymmetryPlane;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Loads;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.model.Prescribed;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Facets.Facet;

/**
 * A path along a symmetry line, which opens as the line lets go of its nodes. Its mouth is chosen
 * as that of a {@link CrackPath} is.
 */
final class MirroredPath implements SharpCrack {
  private final Domain domain;
  private final SymmetryPlane line;
  private final List<Integer> nodes;
  private final List<Facet> sides = new ArrayList<>();

  private MirroredPath(Domain domain, SymmetryPlane line, int[] held, String name, String place) {
    this.domain = domain;
    this.line = line;
    nodes =
        Arrays.stream(held)
            .boxed()
            .sorted(Comparator.comparingDouble(node -> domain.node(node).along(1 - line.axis())))
            .collect(Collectors.toCollection(ArrayList::new));
    if (angle(nodes.get(nodes.size() - 1)) > angle(nodes.get(0)) + CrackPath.SAME_ANGLE) {
      Collections.reverse(nodes);
    }
    for (int k = 1; k < nodes.size(); k++) {
      sides.add(
          domain
              .facets()
              .on(new int[] {nodes.get(k - 1), nodes.get(k)})
              .orElseThrow(() -> CrackPath.refusal(name, place, "is in several parts")));
    }
  }

  /**
   * Returns the path along those of some nodes that a symmetry line holds, unless they stray from
   * that line. The others, which are free already, are the crack that it starts from.
   *
   * @param nodes ascending
   */
  static Optional<SharpCrack> of(BoundCase bound, int[] nodes, String name, String place) {
    Domain domain = bound.domain();
    for (SymmetryPlane line : SymmetryPlane.of(domain, bound.hypothesis(), bound.boundaries())) {
      int[] held = Arrays.stream(nodes).filter(node -> holds(line, node)).toArray();
      if (held.length > 1
          && Arrays.stream(nodes)
              .mapToDouble(node -> domain.node(node).minus(domain.node(held[0])).along(line.axis()))
              .allMatch(offset -> Math.abs(offset) < 1e-6 * domain.extent())) {
        return Optional.of(new MirroredPath(domain, line, held, name, place));
      }
    }
    return Optional.empty();
  }

  @Override
  public int sideCount() {
    return sides.size();
  }

  @Override
  public double length(int k) {
    return domain.node(nodes.get(k)).distance(domain.node(nodes.get(k + 1)));
  }

  @Override
  public IntStream elementsAt(int k) {
    return IntStream.of(sides.get(k).element());
  }

  @Override
  public double share() {
    return 0.5;
  }

  @Override
  public Model open(Model intact, int count) {
    int first = Math.min(count, isInside(nodes.get(0)) ? 1 : 0);
    Set<Integer> free = Set.copyOf(nodes.subList(first, count));
    List<Boundary> boundaries = new ArrayList<>();
    for (Boundary boundary : intact.boundaries()) {
      if (boundary.name().equals(line.name()) && !free.isEmpty()) {
        boundaries.add(part(boundary, free, false));
        boundaries.add(part(boundary, free, true));
      } else {
        boundaries.add(boundary);
      }
    }
    return intact.with(intact.mesh(), Loads.of(boundaries));
  }

  /** Returns a boundary on the nodes that it has let go across the line, or on the others. */
  private Boundary part(Boundary whole, Set<Integer> free, boolean letGo) {
    int[] kept =
        IntStream.range(0, whole.nodes().length)
            .filter(k -> free.contains(whole.nodes()[k]) == letGo)
            .toArray();
    List<Optional<Prescribed>> imposed = new ArrayList<>(whole.imposed());
    imposed.replaceAll(each -> each.map(values -> at(values, kept)));
    if (letGo) {
      imposed.set(line.axis(), Optional.empty());
    }
    return new Boundary(
        whole.name(),
        Arrays.stream(kept).map(k -> whole.nodes()[k]).toArray(),
        imposed,
        false,
        whole.forces().stream().map(values -> at(values, kept)).toList());
  }

  private static Prescribed at(Prescribed values, int[] positions) {
    return Prescribed.proportional(
        Arrays.stream(positions).mapToDouble(k -> values.rate()[k]).toArray());
  }

  private double angle(int end) {
    return isInside(end) ? 0 : CrackPath.angleAbout(domain, end);
  }

  /** Tells whether the line goes on beyond an end, which is then inside the mirrored body. */
  private boolean isInside(int end) {
    return Arrays.stream(line.nodes())
        .filter(node -> !nodes.contains(node))
        .anyMatch(node -> domain.facets().on(new int[] {end, node}).isPresent());
  }

  private static boolean holds(SymmetryPlane line, int node) {
    return Arrays.binarySearch(line.nodes(), node) >= 0;
  }
}
