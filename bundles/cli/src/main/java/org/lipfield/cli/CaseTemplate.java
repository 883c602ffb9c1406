package org.lipfield.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;

/** A commented case that pulls a mesh apart, with values scaled so that it runs as it stands. */
final class CaseTemplate {
  private static final Pattern BLANK = Pattern.compile("@(\\w+)@");
  private static final double YOUNG = 3500;
  private static final double ONSET_STRAIN = 0.01;
  private static final double ELEMENTS_PER_LENGTH = 4;

  /** How far from an end of the body, as a share of its size, a group may reach to stand for it. */
  private static final double END_DEPTH = 0.01;

  private final Mesh mesh;
  private final Extent body;

  CaseTemplate(Mesh mesh) {
    this.mesh = mesh;
    this.body = Extent.of(mesh);
  }

  /** Returns the case, for the path that leads from it to the mesh. */
  String text(String meshPath) throws IOException {
    int axis = pulledAxis();
    double length = rounded(ELEMENTS_PER_LENGTH * typicalSide());
    // The quadratic law starts to damage at the energy density Yc, and has Gc = 4 l Yc.
    double toughness = 4 * length * YOUNG * ONSET_STRAIN * ONSET_STRAIN / 2;
    double opening = ONSET_STRAIN * (1.5 * body.size(axis) + 4 * length);
    Map<String, Object> values =
        Map.ofEntries(
            Map.entry("file", quoted(meshPath)),
            Map.entry("elements", mesh.elementCount()),
            Map.entry("extent", body),
            Map.entry("groups", groupList()),
            Map.entry("young", YOUNG),
            Map.entry("length", length),
            Map.entry("toughness", rounded(toughness)),
            Map.entry("region", quoted(anyRegion())),
            Map.entry("held", end("held", axis, body.least()[axis])),
            Map.entry("pulled", end("pulled", axis, body.greatest()[axis])),
            Map.entry("ux", axis == 0 ? 1.0 : 0.0),
            Map.entry("uy", axis == 0 ? 0.0 : 1.0),
            Map.entry("load", rounded(opening)));
    try (InputStream template = CaseTemplate.class.getResourceAsStream("case.template")) {
      return BLANK
          .matcher(new String(template.readAllBytes(), StandardCharsets.UTF_8))
          .replaceAll(
              blank -> Matcher.quoteReplacement(String.valueOf(values.get(blank.group(1)))));
    }
  }

  private String anyRegion() {
    return mesh.groups().stream()
        .filter(group -> group.elements().length > 0)
        .map(Group::name)
        .findFirst()
        .orElse("name");
  }

  /** Prefers an axis that has a group at each end, and then the longer one. */
  private int pulledAxis() {
    boolean x = hasNamedEnds(0);
    return (x == hasNamedEnds(1) ? body.size(0) > body.size(1) : x) ? 0 : 1;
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
        .filter(group -> !elsewhere.contains(group.name()) && group.nodes().length > 1)
        .max(Comparator.comparingInt(group -> group.nodes().length));
  }

  private String end(String name, int axis, double position) {
    Optional<Group> group = groupAt(axis, position);
    if (group.isPresent()) {
      return "on = " + quoted(group.get().name());
    }
    // A round end touches its box at one node, so the range reaches past the second nearest.
    double second =
        IntStream.range(0, mesh.nodeCount())
            .mapToDouble(node -> Math.abs(mesh.coordinate(node, axis) - position))
            .sorted()
            .skip(1)
            .findFirst()
            .orElseThrow();
    double depth = 1.01 * second;
    String range =
        second == 0 ? "" + position : "[" + (position - depth) + ", " + (position + depth) + "]";
    return "name = " + quoted(name) + "\nwhere = { " + Extent.nameOf(axis) + " = " + range + " }";
  }

  private String groupList() {
    StringBuilder list =
        new StringBuilder(mesh.groups().isEmpty() ? "# It has no groups." : "# Its groups are:");
    for (Group group : mesh.groups()) {
      int[] nodes = group.nodes();
      list.append("\n#   ").append(quoted(group.name()));
      list.append(" (").append(Terminal.harmless(group.kind())).append("): ");
      list.append(nodes.length).append(nodes.length == 1 ? " node" : " nodes");
      list.append(nodes.length == 0 ? "" : ", " + Extent.of(mesh, nodes));
    }
    return list.toString();
  }

  /** Returns the median length of the elements' first sides. */
  private double typicalSide() {
    double[] sides = new double[mesh.elementCount()];
    for (int element = 0; element < sides.length; element++) {
      int from = mesh.node(element, 0);
      int to = mesh.node(element, 1);
      sides[element] =
          Math.hypot(
              mesh.coordinate(to, 0) - mesh.coordinate(from, 0),
              mesh.coordinate(to, 1) - mesh.coordinate(from, 1));
    }
    Arrays.sort(sides);
    return sides[sides.length / 2];
  }

  private static double rounded(double value) {
    return Double.parseDouble(String.format(Locale.ROOT, "%.1e", value));
  }

  /** Returns a TOML string; the escapes of {@link Terminal#harmless} are also TOML's. */
  private static String quoted(String text) {
    return '"' + Terminal.harmless(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }
}
