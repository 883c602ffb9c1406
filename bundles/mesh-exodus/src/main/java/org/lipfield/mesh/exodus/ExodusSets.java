package org.lipfield.mesh.exodus;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.lipfield.api.InputException;
import org.lipfield.lib.arrayfiles.Hdf5Node;
import org.lipfield.lib.arrayfiles.Netcdf;
import org.lipfield.lib.arrayfiles.StoredArray;
import org.lipfield.lib.meshreading.GroupMembers;
import org.lipfield.lib.meshreading.Listing;
import org.lipfield.lib.meshreading.Members;

/**
 * The blocks and sets of a file as groups. They refer to nodes and elements by their order in the
 * file, and never by the numbers that a user sees.
 */
final class ExodusSets {
  private final Path file;
  private final Netcdf netcdf;
  private final Listing listing;
  private final Consumer<String> warnings;

  ExodusSets(Path file, Netcdf netcdf, Listing listing, Consumer<String> warnings) {
    this.file = file;
    this.netcdf = netcdf;
    this.listing = listing;
    this.warnings = warnings;
  }

  /**
   * Adds the groups of one kind.
   *
   * @param counter the dimension that counts them
   * @param reader fills the members of each, given its place in the file, from 1
   */
  void forEach(String kind, String counter, ObjIntConsumer<GroupMembers> reader) {
    int count = netcdf.dimension(counter);
    if (count == 0) {
      return;
    }
    StoredArray ids = required(kind + "_prop1").ofSize(count);
    Optional<StoredArray> names =
        netcdf.variable(kind + "_names").map(all -> all.ofSize((long) count * all.columns()));
    for (int k = 0; k < count; k++) {
      int row = k;
      long id = ids.integer(k);
      String name = names.map(all -> all.text(row * all.columns(), all.columns())).orElse("");
      OptionalInt number = id == (int) id ? OptionalInt.of((int) id) : OptionalInt.empty();
      GroupMembers members = listing.newSelection();
      reader.accept(members, k + 1);
      listing.addGroup(kind, name.isEmpty() ? "#" + id : name, number, members);
    }
  }

  /** Adds the side, node and element sets. */
  void readSets(List<ElementBlock> blocks) {
    SideSets sides = new SideSets(listing, blocks);
    forEach(
        "ss",
        "num_side_sets",
        (members, k) -> {
          int size = netcdf.dimension("num_side_ss" + k);
          if (size > 0) {
            sides.add(members, required("elem_ss" + k).ofSize(size), required("side_ss" + k));
          }
        });
    sides.finish(warnings);
    forEach(
        "ns",
        "num_node_sets",
        (set, k) ->
            fill(set.nodes(), "num_nod_ns" + k, "node_ns" + k, listing.nodeCount(), "node"));
    forEach(
        "els",
        "num_elem_sets",
        (set, k) ->
            fill(set.cells(), "num_ele_els" + k, "elem_els" + k, listing.cellCount(), "element"));
    if (netcdf.dimension("num_face_sets") > 0 || netcdf.dimension("num_edge_sets") > 0) {
      warnings.accept("left out the face sets and edge sets; side sets are read");
    }
  }

  private void fill(Members members, String counter, String variable, int bound, String noun) {
    int size = netcdf.dimension(counter);
    if (size > 0) {
      StoredArray entries = required(variable).ofSize(size);
      for (int k = 0; k < size; k++) {
        members.add(entries.reference(k, bound, noun));
      }
    }
  }

  private StoredArray required(String variable) {
    return netcdf
        .variable(variable)
        .orElseThrow(
            () -> new InputException(file.toString(), "it lacks " + variable, Hdf5Node.DAMAGED));
  }
}
