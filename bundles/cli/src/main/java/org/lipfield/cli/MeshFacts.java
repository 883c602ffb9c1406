package org.lipfield.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Outline;

/** What {@code inspect} says of a mesh, to a person or to a program. */
record MeshFacts(Mesh mesh, LipMesh lipMesh) {
  void print(Terminal terminal) {
    new TextTable()
        .row("nodes", mesh.nodeCount())
        .row("elements", mesh.elementCount())
        .row("area", area())
        .row("extent", Extent.of(mesh))
        .row("boundary loops", Outline.of(mesh).loops().size())
        .row("Lip-mesh", simplices(3) + " triangles, " + simplices(2) + " links")
        .print(terminal);
    terminal.result("");
    if (mesh.groups().isEmpty()) {
      terminal.result("There are no groups. A case can pick boundaries by their coordinates.");
      return;
    }
    TextTable groups =
        new TextTable().row("group", "kind", "number", "nodes", "elements", "extent");
    for (Group group : mesh.groups()) {
      int[] nodes = group.nodes();
      groups.row(
          group.name(),
          group.kind(),
          group.number().isPresent() ? group.number().getAsInt() : "-",
          nodes.length,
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
      json.writeNumberField("area", area());
      json.writeNumberField("boundary_loops", Outline.of(mesh).loops().size());
      json.writeArrayFieldStart("groups");
      for (Group group : mesh.groups()) {
        json.writeString(group.kind() + ":" + group.name());
      }
      json.writeEndArray();
      json.writeNumberField("lip_triangles", simplices(3));
      json.writeNumberField("lip_links", simplices(2));
      json.writeEndObject();
    } catch (IOException impossible) {
      throw new AssertionError(impossible);
    }
    return text.toString();
  }

  private double area() {
    return IntStream.range(0, lipMesh.vertexCount()).mapToDouble(lipMesh::measure).sum();
  }

  private long simplices(int size) {
    return IntStream.range(0, lipMesh.simplexCount())
        .filter(simplex -> lipMesh.simplexSize(simplex) == size)
        .count();
  }
}
