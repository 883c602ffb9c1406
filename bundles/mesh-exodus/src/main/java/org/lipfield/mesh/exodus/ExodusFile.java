package org.lipfield.mesh.exodus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.arrayfiles.Hdf5Node;
import org.lipfield.lib.arrayfiles.Netcdf;
import org.lipfield.lib.arrayfiles.StoredArray;
import org.lipfield.lib.meshreading.GroupMembers;
import org.lipfield.lib.meshreading.Limits;
import org.lipfield.lib.meshreading.Listing;
import org.lipfield.lib.text.InputFile;

/** The nodes and element blocks of an Exodus II file. Its results are not read. */
final class ExodusFile {
  private static final String HOW_TO_MESH =
      "Put the meshed volumes, or the surfaces of a plane body, in a block before you export";
  private final Path file;
  private final Netcdf netcdf;
  private final Consumer<String> warnings;
  private final List<String> places = new ArrayList<>();
  private final Listing listing;

  ExodusFile(Path file, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
    netcdf =
        Netcdf.of(file, InputFile.read(file, Limits.MEBIBYTES))
            .filter(opened -> opened.dimension("num_dim") > 0)
            .orElseThrow(
                () ->
                    new InputException(
                        file.toString(),
                        "this is not an Exodus II file, which is netCDF with a dimension num_dim",
                        "Export the mesh as Exodus II or Genesis"));
    listing = new Listing(file, places::get);
  }

  Mesh read() {
    if (netcdf.dimension("num_processors") > 1) {
      throw new InputException(
          file.toString(),
          "this is one piece of a mesh that is split in " + netcdf.dimension("num_processors"),
          "Join the pieces with: epu -auto " + file.getFileName());
    }
    readNodes();
    ExodusSets sets =
        new ExodusSets(file, netcdf, listing, text -> warnings.accept(file + ": " + text));
    List<ElementBlock> blocks = readBlocks(sets);
    sets.readSets(blocks);
    return listing.toMesh(HOW_TO_MESH, warnings);
  }

  /** A small or old file has one array of coordinates, with a row for each axis. */
  private void readNodes() {
    int axes = netcdf.dimension("num_dim");
    int count = netcdf.dimension("num_nodes");
    if (axes > 3) {
      throw damaged("the nodes have " + axes + " coordinates");
    }
    Optional<StoredArray> joint = netcdf.variable("coord");
    List<StoredArray> arrays = new ArrayList<>();
    for (int axis = 0; axis < axes && count > 0; axis++) {
      arrays.add(
          joint.isPresent()
              ? joint.get().ofSize((long) axes * count)
              : required("coord" + "xyz".charAt(axis)).ofSize(count));
    }
    places.add(file.toString());
    double[] xyz = new double[3];
    for (int node = 0; node < count; node++) {
      for (int axis = 0; axis < axes; axis++) {
        xyz[axis] = arrays.get(axis).real(joint.isPresent() ? axis * count + node : node);
      }
      listing.defineNode(node, node + 1L, xyz, 0);
    }
  }

  private List<ElementBlock> readBlocks(ExodusSets sets) {
    int total = netcdf.dimension("num_elem");
    Optional<StoredArray> labels = netcdf.variable("elem_num_map").map(map -> map.ofSize(total));
    List<ElementBlock> blocks = new ArrayList<>();
    sets.forEach(
        "eb",
        "num_el_blk",
        (members, number) -> {
          int count = netcdf.dimension("num_el_in_blk" + number);
          if (count > total - listing.cellCount()) {
            throw damaged("its blocks have more than the " + total + " elements that it states");
          }
          if (count > 0) {
            blocks.add(readBlock(number, count, labels, members));
          }
        });
    if (listing.cellCount() != total) {
      throw damaged("its blocks have " + listing.cellCount() + " of " + total + " elements");
    }
    return blocks;
  }

  /** The corners of every type come first, and in Gmsh's order. */
  private ElementBlock readBlock(
      int number, int count, Optional<StoredArray> labels, GroupMembers members) {
    String name = "connect" + number;
    int size = netcdf.dimension("num_nod_per_el" + number);
    StoredArray connect = required(name).ofSize((long) count * size);
    String type = netcdf.attribute(name, "elem_type").orElse("");
    int axes = netcdf.dimension("num_dim");
    ElementBlock block = ElementBlock.of(connect.place(), type, size, axes, listing.cellCount());
    places.add(connect.place());
    int[] nodes = new int[size];
    for (int element = 0; element < count; element++) {
      for (int k = 0; k < size; k++) {
        nodes[k] = connect.reference(element * size + k, listing.nodeCount(), "node");
      }
      int cell = listing.cellCount();
      long label = labels.isPresent() ? labels.get().integer(cell) : 0;
      listing.addCell(block.type(), nodes, label > 0 ? label : cell + 1L, places.size() - 1);
      members.cells().add(cell);
    }
    return block;
  }

  private StoredArray required(String variable) {
    return netcdf.variable(variable).orElseThrow(() -> damaged("it lacks " + variable));
  }

  private InputException damaged(String problem) {
    return new InputException(file.toString(), problem, Hdf5Node.DAMAGED);
  }
}
