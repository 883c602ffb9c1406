package org.lipfield.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.text.Numbers;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Outline;
import org.lipfield.lib.topology.Shape;

/** What {@code inspect} says of a mesh, to a person or to a program. */
record MeshFacts(Mesh mesh, LipMesh lipMesh) {
  void print(Terminal terminal) {
    double[] sizes = sizes(mesh);
    TextTable table =
        new TextTable()
            .row("nodes", mesh.nodeCount())
            .row("elements", elements(mesh))
            .row(measureName(), measure())
            .row("extent", Extent.of(mesh))
            .row(
                "element size h",
                "%s to %s, median %s"
                    .formatted(
                        Numbers.brief(sizes[0]),
                        Numbers.brief(sizes[sizes.length - 1]),
                        Numbers.brief(sizes[sizes.length / 2])));
    if (isPlane()) {
      table.row("boundary loops", Outline.of(mesh).loops().size());
    }
    String triangles = isPlane() ? simplices(3) + " triangles, " : "";
    table.row("Lip-mesh", triangles + simplices(2) + " links").print(terminal);
    terminal.result("");
    if (mesh.groups().isEmpty()) {
      terminal.result("There are no groups. A case can pick boundaries by their coordinates.");
      return;
    }
    TextTable groups =
        new TextTable()
            .row(
                "group",
                "kind",
                "number",
                "nodes",
                isPlane() ? "sides" : "faces",
                "elements",
                "extent");
    for (Group group : mesh.groups()) {
      int[] nodes = group.nodes();
      groups.row(
          group.name(),
          group.kind(),
          group.number().isPresent() ? group.number().getAsInt() : "-",
          nodes.length,
          group.sides().length / (isPlane() ? 2 : 4),
          group.elements().length,
          nodes.length == 0 ? "-" : Extent.of(mesh, nodes));
    }
    groups.print(terminal);
  }

  /** Returns one object, in ASCII so that it reads the same in every locale. */
  String json() {
    StringWriter text = new StringWriter();
    JsonFactory factory = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    try (JsonGenerator json = factory.createGenerator(text)) {
      json.writeStartObject();
      json.writeNumberField("nodes", mesh.nodeCount());
      json.writeNumberField("elements", mesh.elementCount());
      json.writeNumberField(measureName(), measure());
      if (isPlane()) {
        json.writeNumberField("boundary_loops", Outline.of(mesh).loops().size());
      }
      json.writeArrayFieldStart("groups");
      for (Group group : mesh.groups()) {
        json.writeString(group.kind() + ":" + group.name());
      }
      json.writeEndArray();
      json.writeNumberField("lip_triangles", simplices(3));
      json.writeNumberField("lip_links", simplices(2));
      json.writeNumberField("dimension", mesh.dimension());
      json.writeEndObject();
    } catch (IOException impossible) {
      throw new AssertionError(impossible);
    }
    return text.toString();
  }

  /** Returns the number of elements, and their shapes. */
  static String elements(Mesh mesh) {
    Map<Shape, Integer> counts = new EnumMap<>(Shape.class);
    for (int element = 0; element < mesh.elementCount(); element++) {
      counts.merge(Shape.of(mesh, element), 1, Integer::sum);
    }
    List<String> parts = new ArrayList<>();
    counts.forEach(
        (shape, count) -> {
          String noun = shape.name().toLowerCase(Locale.ROOT);
          parts.add(count + " " + (count == 1 ? noun : (noun + "s").replace("drons", "dra")));
        });
    return (parts.size() > 1 ? mesh.elementCount() + ": " : "") + String.join(", ", parts);
  }

  /** Returns the size h of each element, ascending. */
  static double[] sizes(Mesh mesh) {
    return IntStream.range(0, mesh.elementCount())
        .mapToDouble(e -> Domain.size(mesh, e))
        .sorted()
        .toArray();
  }

  private boolean isPlane() {
    return mesh.dimension() == 2;
  }

  private String measureName() {
    return isPlane() ? "area" : "volume";
  }

  private double measure() {
    return IntStream.range(0, lipMesh.vertexCount()).mapToDouble(lipMesh::measure).sum();
  }

  private long simplices(int size) {
    return IntStream.range(0, lipMesh.simplexCount())
        .filter(simplex -> lipMesh.simplexSize(simplex) == size)
        .count();
  }
}
