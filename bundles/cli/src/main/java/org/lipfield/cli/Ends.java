package org.lipfield.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;

/** The two ends of a body, by which a first case holds and pulls it. */
record Ends(Mesh mesh, Extent body) {
  /** How far from an end of the body, as a share of its size, a group may reach to stand for it. */
  private static final double END_DEPTH = 0.01;

  /** The share of its size by which a flat end may be uneven. */
  private static final double FLAT = 1e-9;

  /** Prefers an axis that has a group at each end, and then the longest one. */
  int pulledAxis() {
    return IntStream.of(1, 0, 2)
        .limit(mesh.dimension())
        .boxed()
        .max(Comparator.comparing(this::hasNamedEnds).thenComparingDouble(body::size))
        .orElseThrow();
  }

  /** Returns the lines of a {@code [[boundary]]} that pick the end at a position. */
  String at(int axis, double position, String name) {
    Optional<Group> group = groupAt(axis, position);
    if (group.isPresent()) {
      return "on = " + CaseTemplate.quoted(group.get().name());
    }
    // A round end touches its box at a point or a line, so the range reaches further in.
    double depth = FLAT * body.size(axis);
    boolean flat = canHold(within(axis, position, depth));
    while (depth < body.size(axis) / 4 && !canHold(within(axis, position, depth))) {
      depth *= 2;
    }
    String range =
        flat ? text(position) : "[" + text(position - depth) + ", " + text(position + depth) + "]";
    return "name = \"" + name + "\"\nwhere = { " + Extent.nameOf(axis) + " = " + range + " }";
  }

  private int[] within(int axis, double position, double depth) {
    return IntStream.range(0, mesh.nodeCount())
        .filter(node -> Math.abs(mesh.coordinate(node, axis) - position) <= depth)
        .toArray();
  }

  /** Drops the digits of round-off. */
  private static String text(double coordinate) {
    return String.valueOf(new BigDecimal(coordinate).round(new MathContext(14)).doubleValue());
  }

  private boolean hasNamedEnds(int axis) {
    return groupAt(axis, body.least()[axis]).isPresent()
        && groupAt(axis, body.greatest()[axis]).isPresent();
  }

  /** Returns the largest group that lies at a position, and that its name picks alone. */
  private Optional<Group> groupAt(int axis, double position) {
    double depth = END_DEPTH * body.size(axis);
    Set<String> elsewhere = new HashSet<>();
    for (Group group : mesh.groups()) {
      if (Arrays.stream(group.nodes())
          .anyMatch(node -> Math.abs(mesh.coordinate(node, axis) - position) > depth)) {
        elsewhere.add(group.name());
      }
    }
    return mesh.groups().stream()
        .filter(group -> !elsewhere.contains(group.name()) && canHold(group.nodes()))
        .max(Comparator.comparingInt(group -> group.nodes().length));
  }

  /** A point leaves a plane body free to turn, and a straight line does so to a solid. */
  private boolean canHold(int[] nodes) {
    Extent extent = Extent.of(mesh, nodes);
    long spanned =
        IntStream.range(0, mesh.dimension())
            .filter(axis -> extent.size(axis) > 1e-6 * body.size(axis))
            .count();
    return spanned >= mesh.dimension() - 1;
  }
}
