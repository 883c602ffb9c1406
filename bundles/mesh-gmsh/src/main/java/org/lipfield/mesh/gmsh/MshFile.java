package org.lipfield.mesh.gmsh;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.meshreading.Cursor;
import org.lipfield.lib.meshreading.Listing;
import org.lipfield.lib.meshreading.Source;
import org.lipfield.lib.text.Numbers;

/** One pass over the sections of a file. Those that hold no mesh are skipped, as Gmsh does. */
final class MshFile {
  private static final String HOW_TO_MESH =
      "Mesh the body before saving (gmsh -2, or gmsh -3 for a solid). If it has physical groups,"
          + " Gmsh saves only those, so add a Physical Surface, or a Physical Volume";

  private final Path file;
  private final Cursor cursor;
  private final Values values;
  private final Listing listing;
  private final PhysicalGroups groups;
  private final Entities entities;
  private final FlatSections flat;
  private final BlockSections blocks;

  /** Ten times the version, or 0 before any section has shown it. */
  private int version;

  MshFile(Source source) {
    file = source.file();
    cursor = new Cursor(source, ' ');
    values = new Values(source, cursor);
    listing = new Listing(source.file(), values::place);
    groups = new PhysicalGroups(listing);
    entities = new Entities(values);
    Records records = new Records(values, listing);
    flat = new FlatSections(values, records, groups);
    blocks = new BlockSections(values, records, entities, groups);
  }

  Mesh read(Consumer<String> warnings) {
    while (cursor.skipSpace()) {
      String line = cursor.restOfLine();
      if (line.startsWith("$")) {
        section(line.substring(1));
      }
    }
    if (version == 0) {
      cursor.seek(0);
      throw cursor.error(
          "this is not a Gmsh mesh: it has no $MeshFormat section",
          "Export the mesh from Gmsh as .msh");
    }
    if (flat.isOnePartition()) {
      warnings.accept(
          file + ": all elements lie in one partition, so the file may hold only part of a mesh");
    }
    groups.list();
    return listing.toMesh(HOW_TO_MESH, warnings);
  }

  private void section(String name) {
    String end = "$End" + name;
    switch (name) {
      case "MeshFormat" -> format();
      case "PhysicalNames" -> groups.readNames(cursor);
      case "NOD" -> {
        version = 10;
        flat.nodes(false);
        end = "$ENDNOD";
      }
      case "ELM" -> {
        flat.firstVersionElements();
        end = "$ENDELM";
      }
      case "ParametricNodes" -> flat.nodes(true);
      case "Nodes" -> {
        if (hasBlocks()) {
          blocks.nodes(version == 40);
        } else {
          flat.nodes(false);
        }
      }
      case "Elements" -> {
        if (hasBlocks()) {
          blocks.elements(version == 40);
        } else {
          flat.elements();
        }
      }
      case "Entities" -> entities.read(version == 40);
      case "PartitionedEntities" -> entities.readPartitioned(version == 40);
      default -> skipTo(end);
    }
    expect(end);
  }

  private void format() {
    cursor.skipSpace();
    double number = cursor.real("the version of the format");
    version = (int) Math.round(10 * number);
    if (!((version >= 20 && version <= 22) || version == 40 || version == 41)) {
      throw cursor.error(
          "version " + Numbers.brief(number) + " of the MSH format is not supported",
          "Save the mesh as version 4.1 or 2.2 (gmsh -format msh41)");
    }
    boolean binary = cursor.integer("0 for text or 1 for binary") != 0;
    long dataSize = cursor.integer("the data size");
    if (binary) {
      if (dataSize != Long.BYTES && !(version == 41 && dataSize == Integer.BYTES)) {
        throw cursor.error("a data size of " + dataSize + " is not supported", "Save it as text");
      }
      values.useBinary((int) dataSize);
    }
  }

  private boolean hasBlocks() {
    if (version == 0) {
      throw cursor.error("$MeshFormat must come before this section", Cursor.DAMAGED);
    }
    return version >= 40;
  }

  /** Moves to a marker, or else to the end of the file. */
  private void skipTo(String marker) {
    byte[] wanted = marker.getBytes(StandardCharsets.UTF_8);
    while (cursor.skipSpace()) {
      int matched = 0;
      while (matched < wanted.length && cursor.peek(matched) == wanted[matched]) {
        matched++;
      }
      if (matched == wanted.length) {
        return;
      }
      cursor.seek(cursor.position() + Math.max(1, matched));
    }
  }

  private void expect(String marker) {
    boolean more = cursor.skipSpace();
    String line = cursor.restOfLine();
    if (line.equals(marker)) {
      return;
    }
    if (!more || (cursor.remaining() == 0 && marker.startsWith(line))) {
      throw values.error("the file ends before " + Cursor.quote(marker), Cursor.TRUNCATED);
    }
    throw values.error(
        "expected " + Cursor.quote(marker) + ", but found " + Cursor.quote(line),
        "Correct the count at the head of the section, or export the mesh again");
  }
}
