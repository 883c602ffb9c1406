package org.lipfield.lib.topology.cracks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/**
 * Measures the centre lines of the broken elements.
 *
 * <p>Broken elements that share a node form a crack. Its trunk is the shortest path between its two
 * farthest elements. Then the element farthest from the paths so far starts a branch, until what is
 * left is only the width of the band. A path is measured by chords across several elements, so that
 * the zigzag of their centres adds nothing. The length does not depend on l or on the law, and
 * damage that has not broken adds nothing to it.
 */
final class CrackLength implements CrackSize {
  private static final int ELEMENTS_PER_CHORD = 6;

  /** A branch is longer than this many elements, and than half of l. */
  private static final int SHORTEST_BRANCH = 3;

  private record Visit(int element, double distance) {}

  private final Domain domain;
  private final IntToDoubleFunction length;
  private final Incidence incidence;
  private final double[] distances;
  private final int[] parents;

  /**
   * Prepares to measure fields on a body, on one thread.
   *
   * @param length l at each element
   */
  CrackLength(Domain domain, IntToDoubleFunction length) {
    this.domain = domain;
    this.length = length;
    incidence = domain.facets().incidence();
    distances = new double[domain.mesh().elementCount()];
    parents = new int[distances.length];
  }

  @Override
  public double measure(double[] damage) {
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    double total = 0;
    for (int seed = 0; seed < damage.length; seed++) {
      if (damage[seed] >= BROKEN && distances[seed] == Double.POSITIVE_INFINITY) {
        total += ofCrack(seed, damage);
      }
    }
    return total;
  }

  private double ofCrack(int seed, double[] damage) {
    List<Integer> crack = spread(List.of(seed), damage);
    int end = farthest(crack);
    crack.forEach(element -> distances[element] = Double.POSITIVE_INFINITY);
    spread(List.of(end), damage);
    double total = overhang(end);
    int tip = farthest(crack);
    do {
      List<Integer> path = new ArrayList<>();
      for (int element = tip; element >= 0; element = parents[element]) {
        path.add(element);
      }
      total += overhang(tip) + chords(path);
      spread(path, damage);
      tip = farthest(crack);
    } while (distances[tip]
        > Math.max(SHORTEST_BRANCH * domain.size(tip), length.applyAsDouble(tip) / 2));
    return total;
  }

  /** Returns how far a crack goes past the centre of its last element. */
  private double overhang(int element) {
    return domain.size(element) / (domain.mesh().cornerCount(element) == 3 ? 3 : 2);
  }

  private double chords(List<Integer> path) {
    int hops = path.size() - 1;
    int count = Math.max(1, hops / ELEMENTS_PER_CHORD);
    double sum = 0;
    Point from = domain.centre(path.get(0));
    for (long k = 1; k <= count; k++) {
      Point to = domain.centre(path.get((int) (k * hops / count)));
      sum += from.distance(to);
      from = to;
    }
    return sum;
  }

  private int farthest(List<Integer> crack) {
    return Collections.max(crack, Comparator.comparingDouble(element -> distances[element]));
  }

  /** Lowers the distances by Dijkstra's method from more sources; returns the elements reached. */
  private List<Integer> spread(List<Integer> sources, double[] damage) {
    Mesh mesh = domain.mesh();
    PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingDouble(Visit::distance));
    for (int source : sources) {
      distances[source] = 0;
      parents[source] = -1;
      queue.add(new Visit(source, 0));
    }
    List<Integer> reached = new ArrayList<>();
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      int element = visit.element();
      if (visit.distance() > distances[element]) {
        continue;
      }
      reached.add(element);
      Point centre = domain.centre(element);
      for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
        int node = mesh.node(element, corner);
        for (int k = incidence.start(node); k < incidence.end(node); k++) {
          int other = incidence.cell(k);
          if (damage[other] >= BROKEN) {
            double distance = visit.distance() + centre.distance(domain.centre(other));
            if (distance < distances[other]) {
              distances[other] = distance;
              parents[other] = element;
              queue.add(new Visit(other, distance));
            }
          }
        }
      }
    }
    return reached;
  }
}
