package org.lipfield.simulation.griffith;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;
import org.lipfield.lib.topology.Sides;

/**
 * An open line of element sides through a body, ordered from the mouth of its crack. The mouth is
 * the end about which the body spans the widest angle short of a full turn: a notch before a plain
 * edge.
 */
final class CrackPath implements SharpCrack {
  /** Angles that differ by less are equal. */
  static final double SAME_ANGLE = 1e-6;

  private final Domain domain;
  private final Sides sides;
  private final String name;
  private final String place;

  /** The path's sides from each of its nodes, each side once in each direction. */
  private final Map<Integer, List<Integer>> leaving = new HashMap<>();

  /** The sides in order, each with its element on the left of the path. */
  private final List<Integer> forward = new ArrayList<>();

  /**
   * Orders a group.
   *
   * @throws InputException if the group is not one open line of sides through the body
   */
  CrackPath(Domain domain, Group group, String place) {
    this.domain = domain;
    this.place = place;
    sides = Sides.of(domain.mesh());
    name = group.name();
    if (group.elements().length > 0) {
      throw refusal("is a group of elements");
    }
    collectSides(group);
    List<Integer> ends = leaving.keySet().stream().filter(node -> from(node).size() == 1).toList();
    if (leaving.isEmpty()) {
      throw refusal("has no element sides");
    } else if (leaving.values().stream().anyMatch(out -> out.size() > 2)) {
      throw refusal("branches");
    } else if (ends.isEmpty()) {
      throw refusal("is closed");
    }
    walkFrom(mouth(ends.get(0), ends.get(1)));
    if (forward.size() + 1 < group.nodes().length) {
      throw refusal("is in several parts");
    }
    for (int k = 1; k < forward.size(); k++) {
      if (!isInterior(forward.get(k))) {
        throw refusal("touches the outline at " + domain.placeOfNode(node(k)));
      }
    }
  }

  @Override
  public int sideCount() {
    return forward.size();
  }

  /** Returns the k-th node from the mouth, short of the last. */
  int node(int k) {
    return sides.from(forward.get(k));
  }

  @Override
  public double length(int k) {
    return domain.node(node(k)).distance(domain.node(sides.to(forward.get(k))));
  }

  @Override
  public IntStream elementsAt(int k) {
    return IntStream.of(forward.get(k), sides.opposite(forward.get(k))).map(Sides::element);
  }

  @Override
  public double share() {
    return 1;
  }

  @Override
  public Model open(Model intact, int count) {
    return NodeRelease.open(intact, this, count);
  }

  /** Returns the elements that leave the k-th node when it is released: those on the left. */
  int[] leftOf(int k) {
    if (k == 0 && isInterior(forward.get(0))) {
      return new int[0]; // The crack has a second tip here.
    }
    int back = k == 0 ? Sides.NONE : sides.opposite(forward.get(k - 1));
    return IntStream.iterate(forward.get(k), side -> side != back && side != Sides.NONE, this::turn)
        .map(Sides::element)
        .toArray();
  }

  private InputException refusal(String problem) {
    return refusal(name, place, problem);
  }

  static InputException refusal(String name, String place, String problem) {
    return new InputException(
        place,
        "the path \"" + name + "\" " + problem,
        "Name one open line of element sides that runs through the body, or along a symmetry line");
  }

  /** Takes the sides that the group lists, or else those between its nodes. */
  private void collectSides(Group group) {
    int[] nodes = group.nodes();
    int[] ends = group.sides();
    Set<Set<Integer>> listed = new HashSet<>();
    for (int k = 0; k < ends.length; k += 2) {
      listed.add(new HashSet<>(List.of(ends[k], ends[k + 1])));
    }
    for (int side = 0; side < sides.count(); side++) {
      if (Arrays.binarySearch(nodes, sides.from(side)) >= 0
          && Arrays.binarySearch(nodes, sides.to(side)) >= 0
          && (listed.isEmpty() || listed.contains(Set.of(sides.from(side), sides.to(side))))) {
        if (sides.isBoundary(side)) {
          throw refusal("runs along the outline at " + domain.placeOfNode(sides.from(side)));
        }
        leaving.computeIfAbsent(sides.from(side), node -> new ArrayList<>()).add(side);
      }
    }
  }

  private void walkFrom(int mouth) {
    int side = from(mouth).get(0);
    while (side != Sides.NONE) {
      forward.add(side);
      int back = sides.opposite(side);
      side =
          from(sides.to(side)).stream().filter(next -> next != back).findFirst().orElse(Sides.NONE);
    }
  }

  private int mouth(int first, int second) {
    double wider = angle(first) - angle(second);
    if (Math.abs(wider) > SAME_ANGLE) {
      return wider > 0 ? first : second;
    }
    Point step = domain.node(second).minus(domain.node(first));
    return (Math.abs(step.x()) >= Math.abs(step.y()) ? step.x() : step.y()) > 0 ? first : second;
  }

  /** Returns the angle that the body spans at an end on the outline, and 0 at one inside. */
  private double angle(int end) {
    return isInterior(from(end).get(0)) ? 0 : angleAbout(domain, end);
  }

  /** Returns the sum of the elements' angles at a node. */
  static double angleAbout(Domain domain, int node) {
    Mesh mesh = domain.mesh();
    Incidence elementsAt = domain.facets().incidence();
    double angle = 0;
    for (int k = elementsAt.start(node); k < elementsAt.end(node); k++) {
      int element = elementsAt.cell(k);
      int count = mesh.cornerCount(element);
      for (int corner = 0; corner < count; corner++) {
        if (mesh.node(element, (corner + 1) % count) == node) {
          Point back = domain.node(mesh.node(element, corner)).minus(domain.node(node));
          Point on = domain.node(mesh.node(element, (corner + 2) % count)).minus(domain.node(node));
          angle += Math.atan2(back.cross(on).norm(), back.dot(on));
        }
      }
    }
    return angle;
  }

  /** Tells whether elements surround the node where a side starts. */
  private boolean isInterior(int first) {
    int side = turn(first);
    while (side != first && side != Sides.NONE) {
      side = turn(side);
    }
    return side == first;
  }

  /**
   * Returns the next side from the same node, counter-clockwise, unless the outline comes first.
   */
  private int turn(int side) {
    return sides.opposite(sides.previous(side));
  }

  private List<Integer> from(int node) {
    return Objects.requireNonNull(leaving.get(node));
  }
}
