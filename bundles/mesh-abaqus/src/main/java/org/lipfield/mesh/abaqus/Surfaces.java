package org.lipfield.mesh.abaqus;

import org.lipfield.lib.meshreading.Cursor;
import org.lipfield.lib.meshreading.GroupMembers;
import org.lipfield.lib.meshreading.Listing;
import org.lipfield.lib.meshreading.Members;
import org.lipfield.lib.topology.Sides;

/** Reads the surfaces of a scope: sides of elements, nodes, or unions of other surfaces. */
final class Surfaces {
  private final Listing listing;
  private final Scope scope;
  private final Sets sets;
  private final Omissions omissions;

  Surfaces(Listing listing, Scope scope, Sets sets, Omissions omissions) {
    this.listing = listing;
    this.scope = scope;
    this.sets = sets;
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
    boolean whole = face.equals("SPOS") || face.equals("SNEG");
    int side = face.matches("[SE][1-4]") ? face.charAt(1) - '1' : Sides.STRIDE;
    for (int cell : cells.toArray()) {
      int corners = listing.cornerCount(cell);
      if (whole || corners < 3) {
        surface.cells().add(cell);
      } else if (face.isEmpty()) {
        surface.exposed().add(cell);
      } else if (side < corners) {
        surface.sides().add(Sides.STRIDE * cell + side);
      } else {
        throw data.error(
            "an element with " + corners + " sides has no face " + Cursor.quote(face),
            "Use S1 to S" + corners);
      }
    }
  }
}
