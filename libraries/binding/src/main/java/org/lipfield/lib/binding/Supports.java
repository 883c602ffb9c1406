package org.lipfield.lib.binding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.fem.RigidMotion;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/**
 * Finds a part of a body that can move without straining.
 *
 * <p>Elements joined by facets form a piece, which has the rigid motions of a body; so has a rigid
 * boundary. Each imposed component, and each node that two of them share, is a linear condition on
 * those motions. The body is held if the conditions have full rank, which elimination on their Gram
 * matrix tells. So a three-hinged arch is held, and a piece that hangs from one node is not.
 */
final class Supports {
  /** Supports a millionth of a piece's size apart are one support. */
  private static final double SINGULAR = 1e-12;

  /**
   * A motion that nothing resists.
   *
   * @param motion what the piece is free to do, such as "rotate"
   * @param near a point in the piece
   * @param whole true if the piece is the whole body
   * @param hinged true if the piece touches another at single nodes
   */
  record Freedom(String motion, Point near, boolean whole, boolean hinged) {}

  /** A piece or a rigid boundary, whose motions are the unknowns from {@code first} on. */
  private record Part(
      int number, int first, List<RigidMotion> motions, Point centre, double radius) {}

  private final Domain domain;
  private final Hypothesis hypothesis;
  private final List<Part> parts = new ArrayList<>();
  private final List<TreeMap<Integer, Double>> upperRows = new ArrayList<>();

  /** That of the Gram matrix before any elimination. */
  private final Map<Integer, Double> diagonal = new HashMap<>();

  private final BitSet hinged = new BitSet();

  /** A part at each node: the first that was found there. */
  private final Part[] owners;

  private Supports(Domain domain, Hypothesis hypothesis) {
    this.hypothesis = hypothesis;
    this.domain = domain;
    owners = new Part[domain.mesh().nodeCount()];
  }

  /** Returns a motion that the boundaries leave free, if there is one. */
  static Optional<Freedom> freedom(
      Domain domain, Hypothesis hypothesis, List<Boundary> boundaries) {
    return new Supports(domain, hypothesis).find(boundaries);
  }

  private Optional<Freedom> find(List<Boundary> boundaries) {
    // Rigid boundaries come first: each follows its nodes, so only a piece can be found free.
    for (Boundary boundary : boundaries) {
      if (boundary.rigid()) {
        Part part = add(boundary.nodes(), true);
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
    for (Part part : parts) {
      int free = eliminate(part);
      if (free >= 0) {
        Point near = domain.centre(seeds.get(Math.max(part.number() - rigidCount, 0)));
        String motion = describe(part.motions().get(free));
        return Optional.of(new Freedom(motion, near, seeds.size() == 1, hinged.get(part.number())));
      }
    }
    return Optional.empty();
  }

  private String describe(RigidMotion motion) {
    boolean turns = motion.rotation().norm() > 0;
    Point along = turns ? motion.rotation() : motion.translation();
    String axis = along.z() != 0 ? "z" : along.y() != 0 ? "y" : "x";
    return !turns
        ? "move along " + axis
        : domain.dimension() == 2 ? "rotate" : "rotate about " + axis;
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
          if (nodes.add(node) && owners[node] != null && owners[node].number() >= rigidCount) {
            hinged.set(owners[node].number());
            hinged.set(parts.size());
          }
        }
      }
      add(nodes.drain(), false);
      seeds.add(seed);
    }
    return seeds;
  }

  /** Adds a part, and pins it to the earlier ones at the nodes that they share. */
  private Part add(int[] nodes, boolean rigid) {
    Point sum = new Point(0, 0);
    for (int node : nodes) {
      sum = sum.plus(domain.node(node));
    }
    Point centre = sum.times(1.0 / nodes.length);
    double radius =
        Arrays.stream(nodes).mapToDouble(n -> domain.node(n).distance(centre)).max().orElseThrow();
    List<RigidMotion> motions = new ArrayList<>(RigidMotion.of(hypothesis));
    if (rigid) {
      // A rigid line has no rotation about itself.
      motions.removeIf(motion -> motion.rotation().norm() > 0);
      motions.addAll(
          RigidMotion.rotations(
              hypothesis,
              Arrays.stream(nodes).mapToObj(n -> domain.node(n).minus(centre)).toList()));
    }
    Part part = new Part(parts.size(), upperRows.size(), motions, centre, radius);
    parts.add(part);
    motions.forEach(motion -> upperRows.add(new TreeMap<>()));
    for (int node : nodes) {
      if (owners[node] == null) {
        owners[node] = part;
        continue;
      }
      for (int axis = 0; axis < domain.dimension(); axis++) {
        Map<Integer, Double> gap = motion(part, domain.node(node), axis, 1);
        gap.putAll(motion(owners[node], domain.node(node), axis, -1));
        addCondition(gap);
      }
    }
    return part;
  }

  private void impose(Boundary boundary, Part part, Point at) {
    for (int axis = 0; axis < domain.dimension(); axis++) {
      if (boundary.holds(axis)) {
        addCondition(motion(part, at, axis, 1));
      }
    }
  }

  /** Returns a component of a part's displacement at a point, as weights on its unknowns. */
  private static Map<Integer, Double> motion(Part part, Point at, int axis, double sign) {
    Point arm = at.minus(part.centre()).times(1 / part.radius());
    Map<Integer, Double> weights = new HashMap<>();
    for (int k = 0; k < part.motions().size(); k++) {
      double weight = part.motions().get(k).at(arm).along(axis);
      if (weight != 0) {
        weights.put(part.first() + k, sign * weight);
      }
    }
    return weights;
  }

  private void addCondition(Map<Integer, Double> weights) {
    addSquare(weights, 1);
    weights.forEach((i, weight) -> diagonal.merge(i, weight * weight, Double::sum));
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

  /** Eliminates a part's unknowns, and returns its first motion with no pivot, or else -1. */
  private int eliminate(Part part) {
    int end = part.first() + part.motions().size();
    double scale =
        IntStream.range(part.first(), end).mapToDouble(i -> diagonal.getOrDefault(i, 0.0)).sum();
    for (int i = part.first(); i < end; i++) {
      double pivot = upperRows.get(i).getOrDefault(i, 0.0);
      if (!(pivot > SINGULAR * scale)) {
        return i - part.first();
      }
      addSquare(upperRows.get(i).tailMap(i, false), -1 / pivot);
      upperRows.get(i).clear();
    }
    return -1;
  }
}
