package org.lipfield.lib.casefile.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/**
 * Finds a part of a body that can move without straining.
 *
 * <p>Elements joined by sides form a piece, which has three rigid motions; so has a rigid boundary.
 * Each imposed component, and each node that two of them share, is a linear condition on those
 * motions. The body is held if the conditions have full rank, which elimination on their Gram
 * matrix tells. So a three-hinged arch is held, and a piece that hangs from one node is not.
 */
public final class Supports {
  /** Supports a millionth of a piece's size apart are one support. */
  private static final double SINGULAR = 1e-12;

  private static final List<String> MOTIONS = List.of("move along x", "move along y", "rotate");

  /**
   * A motion that nothing resists.
   *
   * @param motion what the piece is free to do, such as "rotate"
   * @param near a point in the piece
   * @param whole true if the piece is the whole body
   * @param hinged true if the piece touches another at single nodes
   */
  public record Freedom(String motion, Point near, boolean whole, boolean hinged) {}

  /** A piece or a rigid boundary, whose motions are unknowns {@code first} to {@code first + 2}. */
  private record Part(int first, Point centre, double radius) {}

  private final Domain domain;
  private final List<Part> parts = new ArrayList<>();
  private final List<TreeMap<Integer, Double>> upperRows = new ArrayList<>();
  private final BitSet hinged = new BitSet();

  /** A part at each node: the first that was found there. */
  private final Part[] owners;

  private Supports(Domain domain) {
    this.domain = domain;
    owners = new Part[domain.mesh().nodeCount()];
  }

  /** Returns a motion that the boundaries leave free, if there is one. */
  public static Optional<Freedom> freedom(Domain domain, List<Boundary> boundaries) {
    return new Supports(domain).find(boundaries);
  }

  private Optional<Freedom> find(List<Boundary> boundaries) {
    // Rigid boundaries come first: each follows its nodes, so only a piece can be found free.
    for (Boundary boundary : boundaries) {
      if (boundary.rigid()) {
        Part part = add(boundary.nodes());
        impose(boundary, part, part.centre());
      }
    }
    int rigidCount = parts.size();
    List<Integer> seeds = addPieces(rigidCount);
    for (Boundary boundary : boundaries) {
      if (!boundary.rigid()) {
        for (int node : boundary.nodes()) {
          impose(boundary, owners[node], domain.node(node));
        }
      }
    }
    int free = firstSingular();
    if (free < 0) {
      return Optional.empty();
    }
    Point near = domain.centre(seeds.get(Math.max(free / 3 - rigidCount, 0)));
    return Optional.of(
        new Freedom(MOTIONS.get(free % 3), near, seeds.size() == 1, hinged.get(free / 3)));
  }

  /** Adds each piece, and returns an element of each. */
  private List<Integer> addPieces(int rigidCount) {
    Mesh mesh = domain.mesh();
    List<Integer> seeds = new ArrayList<>();
    BitSet seen = new BitSet();
    IndexSet elements = new IndexSet(mesh.elementCount());
    IndexSet nodes = new IndexSet(mesh.nodeCount());
    for (int seed = 0; seed < mesh.elementCount(); seed = seen.nextClearBit(seed)) {
      elements.add(seed);
      domain.flood(elements, element -> true);
      for (int element : elements.drain()) {
        seen.set(element);
        for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
          int node = mesh.node(element, corner);
          if (nodes.add(node) && owners[node] != null && owners[node].first() >= 3 * rigidCount) {
            hinged.set(owners[node].first() / 3);
            hinged.set(parts.size());
          }
        }
      }
      add(nodes.drain());
      seeds.add(seed);
    }
    return seeds;
  }

  /** Adds a part, and pins it to the earlier ones at the nodes that they share. */
  private Part add(int[] nodes) {
    Point sum = new Point(0, 0);
    for (int node : nodes) {
      sum = sum.plus(domain.node(node));
    }
    Point centre = sum.times(1.0 / nodes.length);
    double radius =
        Arrays.stream(nodes).mapToDouble(n -> domain.node(n).distance(centre)).max().orElseThrow();
    Part part = new Part(upperRows.size(), centre, radius);
    parts.add(part);
    MOTIONS.forEach(motion -> upperRows.add(new TreeMap<>()));
    for (int node : nodes) {
      if (owners[node] == null) {
        owners[node] = part;
        continue;
      }
      for (int axis = 0; axis < 2; axis++) {
        Map<Integer, Double> gap = motion(part, domain.node(node), axis, 1);
        gap.putAll(motion(owners[node], domain.node(node), axis, -1));
        addCondition(gap);
      }
    }
    return part;
  }

  private void impose(Boundary boundary, Part part, Point at) {
    for (int axis = 0; axis < 2; axis++) {
      if (boundary.imposed().get(axis).isPresent()) {
        addCondition(motion(part, at, axis, 1));
      }
    }
  }

  /** Returns a component of a part's displacement at a point, as weights on its unknowns. */
  private static Map<Integer, Double> motion(Part part, Point at, int axis, double sign) {
    Point arm = at.minus(part.centre()).times(1 / part.radius());
    Map<Integer, Double> weights = new HashMap<>();
    weights.put(part.first() + axis, sign);
    weights.put(part.first() + 2, sign * (axis == 0 ? -arm.y() : arm.x()));
    return weights;
  }

  private void addCondition(Map<Integer, Double> weights) {
    addSquare(weights, 1);
  }

  private void addSquare(Map<Integer, Double> weights, double factor) {
    weights.forEach(
        (i, left) ->
            weights.forEach(
                (j, right) -> {
                  if (j >= i) {
                    upperRows.get(i).merge(j, factor * left * right, Double::sum);
                  }
                }));
  }

  /** Eliminates the unknowns in order, and returns the first with no pivot, or else -1. */
  private int firstSingular() {
    double[] scales = new double[parts.size()];
    for (int i = 0; i < upperRows.size(); i++) {
      scales[i / 3] += upperRows.get(i).getOrDefault(i, 0.0);
    }
    for (int i = 0; i < upperRows.size(); i++) {
      double pivot = upperRows.get(i).getOrDefault(i, 0.0);
      if (!(pivot > SINGULAR * scales[i / 3])) {
        return i;
      }
      addSquare(upperRows.get(i).tailMap(i, false), -1 / pivot);
      upperRows.get(i).clear();
    }
    return -1;
  }
}
