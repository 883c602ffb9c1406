package org.lipfield.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;

/** A commented case that pulls a mesh apart, with values scaled so that it runs as it stands. */
final class CaseTemplate {
  private static final Pattern BLANK = Pattern.compile("@(\\w+)@");
  private static final String POLYGON =
      "[[0, 0, 0], [4, 0, 0], [4, 0, 2], [0, 0, 2]]  # a plane polygon";
  private static final String PLANE_LOADS = "ux, uy, traction = [tx, ty], force = [fx, fy]";
  private static final String SOLID_LOADS =
      "ux, uy, uz, traction = [tx, ty, tz], force = [fx, fy, fz]";
  private static final double YOUNG = 3500;
  private static final double ONSET_STRAIN = 0.01;

  /** Irwin's length E Gc / σc² over l. The softening laws need about 1 or more. */
  private static final double DUCTILITY = 4;

  /** The body is so many l wide: enough to show a crack, and few enough to run in seconds. */
  private static final double LENGTHS_IN_THE_PLANE = 10;

  private static final double LENGTHS_IN_A_SOLID = 2.5;

  private final Mesh mesh;
  private final Hypothesis hypothesis;
  private final Extent body;

  CaseTemplate(Mesh mesh, Hypothesis hypothesis) {
    this.mesh = mesh;
    this.hypothesis = hypothesis;
    this.body = Extent.of(mesh);
  }

  /** Returns the case, for the path that leads from it to the mesh. */
  String text(String meshPath) throws IOException {
    boolean solid = mesh.dimension() == 3;
    Ends ends = new Ends(mesh, body);
    int axis = hypothesis == Hypothesis.AXISYMMETRIC ? 1 : ends.pulledAxis();
    double length = rounded(section(axis) / (solid ? LENGTHS_IN_A_SOLID : LENGTHS_IN_THE_PLANE));
    double toughness = DUCTILITY * length * YOUNG * ONSET_STRAIN * ONSET_STRAIN;
    // The body stretches until damage starts, and a crack is free at an opening of 2 Gc / σc.
    double opening = 1.5 * ONSET_STRAIN * (body.size(axis) + 2 * DUCTILITY * length);
    Map<String, Object> values =
        Map.ofEntries(
            Map.entry("file", quoted(meshPath)),
            Map.entry("body", bodyKeys()),
            Map.entry("resolution", solid ? 3 : 5),
            Map.entry("elements", mesh.elementCount()),
            Map.entry("extent", body),
            Map.entry("groups", groupList()),
            Map.entry("young", YOUNG),
            Map.entry("strength", rounded(YOUNG * ONSET_STRAIN)),
            Map.entry("length", length),
            Map.entry("toughness", rounded(toughness)),
            Map.entry("region", quoted(anyRegion())),
            Map.entry("crack", solid ? POLYGON : "[[0.0, 0.0], [1.0, 0.0]]"),
            Map.entry("loads", solid ? SOLID_LOADS : PLANE_LOADS),
            Map.entry("held", ends.at(axis, body.least()[axis], "held") + motion(axis, 0)),
            Map.entry("pulled", ends.at(axis, body.greatest()[axis], "pulled") + motion(axis, 1)),
            Map.entry("load", rounded(opening)));
    try (InputStream template = CaseTemplate.class.getResourceAsStream("case.template")) {
      return BLANK
          .matcher(new String(template.readAllBytes(), StandardCharsets.UTF_8))
          .replaceAll(
              blank -> Matcher.quoteReplacement(String.valueOf(values.get(blank.group(1)))));
    }
  }

  /** Returns the mean width of the body across an axis, which its crack will have to cross. */
  private double section(int axis) {
    double product =
        IntStream.range(0, mesh.dimension())
            .filter(other -> other != axis)
            .mapToDouble(body::size)
            .reduce(1, (a, b) -> a * b);
    return mesh.dimension() == 3 ? Math.sqrt(product) : product;
  }

  private String bodyKeys() {
    return switch (hypothesis) {
      case SOLID -> "";
      case AXISYMMETRIC ->
          "hypothesis = \"axisymmetric\"  # x is the radius; forces are for the whole ring\n";
      case PLANE_STRESS -> "hypothesis = \"plane-stress\"\nthickness = 1.0\n";
      case PLANE_STRAIN ->
          "hypothesis = \"plane-strain\"  # or \"plane-stress\", \"axisymmetric\"\nthickness = 1.0\n";
    };
  }

  /** Returns the lines that move an end along an axis. A ring needs no hold across it. */
  private String motion(int axis, double distance) {
    return IntStream.range(0, mesh.dimension())
        .filter(other -> other == axis || hypothesis != Hypothesis.AXISYMMETRIC)
        .mapToObj(other -> "\nu" + Extent.nameOf(other) + " = " + (other == axis ? distance : 0.0))
        .collect(Collectors.joining());
  }

  private String anyRegion() {
    return mesh.groups().stream()
        .filter(group -> group.elements().length > 0)
        .map(Group::name)
        .findFirst()
        .orElse("name");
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

  private static double rounded(double value) {
    return Double.parseDouble(String.format(Locale.ROOT, "%.1e", value));
  }

  /** Returns a TOML string; the escapes of {@link Terminal#harmless} are also TOML's. */
  static String quoted(String text) {
    return '"' + Terminal.harmless(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }
}
