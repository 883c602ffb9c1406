package org.lipfield.mesh.abaqus;

import java.util.BitSet;
import java.util.Set;
import org.lipfield.lib.meshreading.Cursor;
import org.lipfield.lib.meshreading.GroupMembers;
import org.lipfield.lib.meshreading.Listing;
import org.lipfield.lib.meshreading.Members;
import org.lipfield.lib.topology.Shape;

/**
 * Reads the surfaces of a scope: sides or faces of elements, nodes, or unions of other surfaces.
 */
final class Surfaces {
  /** The two sides of a shell or a plane element, in Abaqus and in CalculiX. */
  private static final Set<String> WHOLE = Set.of("SPOS", "SNEG", "SP", "SN");

  private final Listing listing;
  private final Scope scope;
  private final Sets sets;
  private final BitSet shells;
  private final Omissions omissions;

  Surfaces(Listing listing, Scope scope, Sets sets, BitSet shells, Omissions omissions) {
    this.listing = listing;
    this.scope = scope;
    this.sets = sets;
    this.shells = shells;
    this.omissions = omissions;
  }

  /** Reads {@code *Surface}. */
  void read(Block block) {
    String name = block.require("NAME");
    Keyword keyword = block.keyword();
    String type =
        keyword.get("CROP") != null
            ? "CROP"
            : keyword.choice("COMBINE", keyword.choice("TYPE", "ELEMENT"));
    GroupMembers surface = scope.define(Kind.SURFACE, name, block);
    DataLines data = block.data();
    while (data.nextLine()) {
      if (!data.hasField()) {
        continue;
      }
      if ("ELEMENT".startsWith(type)) {
        addFaces(data, name, surface);
      } else if ("NODE".startsWith(type)) {
        if (!sets.addField(data, Kind.NSET, scope, surface.nodes())) {
          sets.noteUndefined(name);
        }
      } else if ("UNION".startsWith(type)) {
        addSurfaces(data, surface);
      } else {
        omissions.add("did not read analytical, cropped, intersected or subtracted surfaces", name);
      }
    }
  }

  private void addSurfaces(DataLines data, GroupMembers union) {
    while (data.hasField()) {
      Scope.Reference other = scope.resolve(data.name());
      union.addAll(other.scope().find(Kind.SURFACE, other.name(), data::error));
    }
  }

  /** Reads a line of elements and their face. With no face, it means those on the boundary. */
  private void addFaces(DataLines data, String name, GroupMembers surface) {
    Members cells = listing.newMembers();
    if (!sets.addField(data, Kind.ELSET, scope, cells)) {
      sets.noteUndefined(name);
    }
    String face = data.hasField() ? Keyword.key(data.name()) : "";
    boolean numbered = face.matches("[SE][1-9]");
    for (int cell : cells.toArray()) {
      if (listing.dimension(cell) < 2 || (listing.dimension(cell) == 2 && WHOLE.contains(face))) {
        surface.cells().add(cell);
      } else if (face.isEmpty() || face.equals("EDGE")) {
        surface.exposed().add(cell);
      } else if (numbered) {
        if (shells.get(cell) && face.matches("S[12]")) {
          omissions.add(
              "took S1 and S2 of a shell, whose edges are E1 to E4, for the whole element in",
              name);
        }
        addFace(data, cell, face, surface);
      } else {
        omissions.add(
            "did not read the faces labelled " + Cursor.quote(face) + " of surfaces", name);
      }
    }
  }

  /**
   * Abaqus numbers the faces of an element as {@link Shape} does, and calls the edges of a shell E1
   * to E4. CalculiX calls a shell's two sides S1 and S2, and its edges S3 to S6.
   */
  private void addFace(DataLines data, int cell, String face, GroupMembers surface) {
    int skipped = shells.get(cell) && face.charAt(0) == 'S' ? 2 : 0;
    int facet = face.charAt(1) - '1' - skipped;
    int dimension = listing.dimension(cell);
    int count = Shape.of(dimension, listing.cornerCount(cell)).facetCount();
    if (facet < 0) {
      surface.cells().add(cell);
    } else if (facet < count && (dimension == 2 || face.charAt(0) == 'S')) {
      surface.addFacet(cell, facet);
    } else {
      String facets = count + (dimension == 2 ? " sides" : " faces");
      throw data.error(
          "an element with " + facets + " has no face " + Cursor.quote(face),
          "Use S1 to S" + (count + skipped));
    }
  }
}
