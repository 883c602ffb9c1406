package org.lipfield.mesh.abaqus;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.lipfield.lib.meshreading.CellType;
import org.lipfield.lib.meshreading.Listing;
import org.lipfield.lib.meshreading.Members;

/** Lists each instance in its place, and then the rest of the model. */
final class Assembly {
  private final Listing listing;
  private final Omissions omissions;
  private final BitSet shells = new BitSet();

  Assembly(Listing listing, Omissions omissions) {
    this.listing = listing;
    this.omissions = omissions;
  }

  void build(InputModel model) {
    Names<Scope> instances = new Names<>();
    Names<Scope> none = new Names<>();
    for (InputModel.Instance instance : model.instances()) {
      Scope scope = new Scope(instance.name(), listing, none, "");
      fill(scope, instance.blocks(), instance.placement(), model.types());
      instances.add(instance.name(), scope);
    }
    Scope global = new Scope("", listing, instances, model.assemblyName());
    fill(global, model.global(), Placement.NONE, model.types());
    List<Scope> scopes = new ArrayList<>(instances.all());
    scopes.add(global);
    listGroups(scopes);
  }

  /** Abaqus reads nodes, elements, sets and surfaces in that order, wherever each stands. */
  private void fill(
      Scope scope, List<Block> blocks, Placement placement, AbaqusElementTypes types) {
    Geometry geometry = new Geometry(listing, scope);
    Placement system = Placement.NONE;
    for (Block block : blocks) {
      if (block.name().equals("SYSTEM")) {
        system = Placement.ofSystem(block);
      } else if (block.name().equals("NODE")) {
        geometry.nodes(block, system, placement, namedSet(scope, block, Kind.NSET));
      }
    }
    for (Block block : blocks) {
      if (block.name().equals("ELEMENT")) {
        Members set = namedSet(scope, block, Kind.ELSET);
        CellType type = types.of(block, geometry::leavesThePlane, omissions);
        if (type != null) {
          int first = listing.cellCount();
          geometry.elements(block, type, set);
          shells.set(first, listing.cellCount(), AbaqusElementTypes.isShell(block));
        }
      }
    }
    Sets sets = new Sets(listing, scope, omissions);
    for (Block block : blocks) {
      if (block.name().equals("NSET") || block.name().equals("ELSET")) {
        sets.read(block, Kind.valueOf(block.name()));
      }
    }
    Surfaces surfaces = new Surfaces(listing, scope, sets, shells, omissions);
    for (Block block : blocks) {
      if (block.name().equals("SURFACE")) {
        surfaces.read(block);
      }
    }
  }

  /** Returns the set that a block of nodes or elements fills, if it names one. */
  private static @Nullable Members namedSet(Scope scope, Block block, Kind kind) {
    return block.keyword().get(kind.name()) == null
        ? null
        : kind.members(scope.define(kind, block.require(kind.name()), block));
  }

  /**
   * The group of an instance is named {@code INSTANCE.NAME} if another of its kind has its name.
   */
  private void listGroups(List<Scope> scopes) {
    Map<String, Integer> uses = new HashMap<>();
    for (Scope scope : scopes) {
      for (Scope.Named group : scope.groups()) {
        uses.merge(Scope.key(group.kind(), group.name()), 1, Integer::sum);
      }
    }
    for (Scope scope : scopes) {
      for (Scope.Named group : scope.groups()) {
        boolean plain =
            scope.name().isEmpty()
                || uses.getOrDefault(Scope.key(group.kind(), group.name()), 1) == 1;
        listing.addGroup(
            group.kind().name().toLowerCase(Locale.ROOT),
            plain ? group.name() : scope.name() + "." + group.name(),
            OptionalInt.empty(),
            group.selection());
      }
    }
  }
}
