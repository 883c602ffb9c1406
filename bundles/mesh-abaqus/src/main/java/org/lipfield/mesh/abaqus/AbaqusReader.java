package org.lipfield.mesh.abaqus;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.lipfield.api.Services;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.mesh.MeshReader;
import org.lipfield.lib.meshreading.Listing;
import org.lipfield.lib.meshreading.Source;
import org.osgi.service.component.annotations.Component;

/**
 * Reads the mesh of an Abaqus input file, flat or with parts and instances. Its sets and surfaces
 * become groups of the kinds {@code nset}, {@code elset} and {@code surface}. Materials, steps and
 * loads are not read.
 */
@Component(property = Services.NAME + "=abaqus")
public final class AbaqusReader implements MeshReader {
  private static final Set<String> TELLTALES = Set.of("HEADING", "NODE", "PART", "INCLUDE");

  private static final String HOW_TO_MESH =
      "Mesh the part with plane or solid elements, such as CPE4 or C3D8, and write the file again";

  @Override
  public boolean recognises(byte[] head) {
    List<String> keywords =
        Source.lines(head).stream()
            .filter(line -> line.startsWith("*"))
            .map(line -> Keyword.parse(line.substring(1)).name())
            .toList();
    // LS-DYNA also writes *NODE, but opens with *KEYWORD.
    return !keywords.contains("KEYWORD") && !Collections.disjoint(keywords, TELLTALES);
  }

  @Override
  public List<String> extensions() {
    return List.of("inp");
  }

  @Override
  public Mesh read(Path file, Consumer<String> warnings) {
    Deck deck = new Deck(file);
    Listing listing = new Listing(file, deck::place);
    Omissions omissions = new Omissions();
    new Assembly(listing, omissions).build(new InputModel(deck.blocks(), omissions));
    omissions.report(warning -> warnings.accept(file + ": " + warning));
    return listing.toMesh(HOW_TO_MESH, warnings);
  }
}
