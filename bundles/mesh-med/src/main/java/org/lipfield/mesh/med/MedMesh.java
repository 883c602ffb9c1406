package org.lipfield.mesh.med;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.arrayfiles.Hdf5Node;
import org.lipfield.lib.arrayfiles.Signatures;
import org.lipfield.lib.arrayfiles.StoredArray;
import org.lipfield.lib.meshreading.CellType;
import org.lipfield.lib.meshreading.Cursor;
import org.lipfield.lib.meshreading.Limits;
import org.lipfield.lib.meshreading.Listing;
import org.lipfield.lib.meshreading.Tally;
import org.lipfield.lib.text.InputFile;

/**
 * The one mesh of a MED file. Its arrays run by component: all the x before the first y, and all
 * the first nodes of a type of cell before any second one.
 */
final class MedMesh {
  private static final String HOW_TO_MESH =
      "Compute the mesh with a 3D algorithm, or a 2D one for a plane body, before you export it";
  private static final String WHOLE_ARRAYS = "MED_NO_PROFILE_INTERNAL";
  private final Hdf5Node step;
  private final Consumer<String> warnings;
  private final List<String> places = new ArrayList<>();
  private final Listing listing;
  private final Families families;

  private MedMesh(
      Path file, Hdf5Node step, Optional<Hdf5Node> families, Consumer<String> warnings) {
    this.step = step;
    this.warnings = warnings;
    listing = new Listing(file, places::get);
    this.families = new Families(families, listing);
  }

  /** Finds the mesh. From MED 3 on it has steps, and its families lie apart from it. */
  static MedMesh find(Path file, Consumer<String> warnings) {
    byte[] content = InputFile.read(file, Limits.MEBIBYTES);
    if (!Signatures.isHdf5(content)) {
      throw new InputException(
          file.toString(), "this is not a MED file, which is HDF5", "Export the mesh again");
    }
    Hdf5Node root = Hdf5Node.root(file, content);
    Hdf5Node mesh = onlyMesh(root);
    if (mesh.child("NOE").isPresent()) {
      return new MedMesh(file, mesh, mesh.child("FAS"), warnings);
    }
    List<Hdf5Node> steps = mesh.children();
    if (steps.isEmpty()) {
      throw new InputException(mesh.place(), "the mesh has no nodes", HOW_TO_MESH);
    }
    if (steps.size() > 1) {
      warnings.accept(file + ": read the first of the mesh's " + steps.size() + " steps");
    }
    Optional<Hdf5Node> families = root.child("FAS").flatMap(all -> all.child(mesh.name()));
    return new MedMesh(file, steps.get(0), families, warnings);
  }

  private static Hdf5Node onlyMesh(Hdf5Node root) {
    List<Hdf5Node> meshes = root.child("ENS_MAA").map(Hdf5Node::children).orElse(List.of());
    if (meshes.isEmpty()) {
      throw new InputException(
          root.place(), "this HDF5 file holds no MED mesh", "Export the mesh itself as MED");
    }
    if (meshes.size() > 1) {
      throw new InputException(
          root.place(),
          "the file holds several meshes: "
              + Tally.some(meshes.stream().map(Hdf5Node::name).toList()),
          "Export one alone, or first join them with Build Compound");
    }
    Hdf5Node mesh = meshes.get(0);
    if (mesh.integer("TYP").orElse(0) != 0) {
      throw new InputException(
          mesh.place(), "this is a structured grid", "Export it as an unstructured mesh");
    }
    if (mesh.integer("REP").orElse(0) == 1 || mesh.integer("REP").orElse(0) == 2) {
      throw new InputException(
          mesh.place(),
          "the coordinates are cylindrical or spherical",
          "Export the mesh in Cartesian coordinates");
    }
    return mesh;
  }

  Mesh read() {
    readNodes(step.required("NOE"));
    // Cells; then faces and edges, which a few programs list apart.
    for (String entity : List.of("MAI", "FAC", "ARE")) {
      step.child(entity).map(Hdf5Node::children).orElse(List.of()).stream()
          .sorted(Comparator.comparingInt(MedCellTypes::rank))
          .forEach(this::readCells);
    }
    families.list();
    return listing.toMesh(HOW_TO_MESH, warnings);
  }

  private void readNodes(Hdf5Node nodes) {
    StoredArray coordinates = nodes.required("COO").array();
    int count = count(nodes, "COO");
    int axes = Math.max(1, Math.min(3, coordinates.size() / count));
    coordinates.ofSize((long) axes * count);
    places.add(coordinates.place());
    double[] xyz = new double[3];
    for (int node = 0; node < count; node++) {
      for (int axis = 0; axis < axes; axis++) {
        xyz[axis] = coordinates.real(axis * count + node);
      }
      listing.defineNode(node, node + 1L, xyz, places.size() - 1);
    }
    optional(nodes, "FAM", count).ifPresent(families::addNodes);
  }

  /** A cell refers to its nodes by their order in the file, and never by their numbers. */
  private void readCells(Hdf5Node cells) {
    CellType type = MedCellTypes.of(cells);
    if (cells.child("NOD").isEmpty() && cells.child("DES").isPresent()) {
      throw new InputException(
          cells.place(),
          "the cells list their faces or edges, and not their nodes",
          "Export the mesh with nodal connectivity");
    }
    int count = count(cells, "NOD");
    StoredArray listed = cells.required("NOD").array().ofSize((long) count * type.nodes());
    Optional<StoredArray> labels = optional(cells, "NUM", count);
    places.add(cells.place());
    int first = listing.cellCount();
    int[] order = MedCellTypes.order(type);
    int[] nodes = new int[type.nodes()];
    for (int cell = 0; cell < count; cell++) {
      for (int k = 0; k < nodes.length; k++) {
        nodes[k] = listed.reference(order[k] * count + cell, listing.nodeCount(), "node");
      }
      long label = labels.isPresent() ? labels.get().integer(cell) : cell + 1L;
      listing.addCell(type, nodes, label, places.size() - 1);
    }
    optional(cells, "FAM", count).ifPresent(of -> families.addCells(of, first, type.dimension()));
  }

  /** Returns the number of nodes or cells that an array describes. */
  private static int count(Hdf5Node entities, String array) {
    String profile = entities.text("PFL").orElse("");
    if (!profile.isEmpty() && !profile.equals(WHOLE_ARRAYS)) {
      throw new InputException(
          entities.place(),
          "only a part is stored, by the profile " + Cursor.quote(profile),
          "Export the whole mesh");
    }
    Hdf5Node dataset = entities.required(array);
    long count = dataset.integer("NBR").orElse(0);
    if (count < 1) {
      throw dataset.damaged("it does not say how many nodes or cells it has");
    }
    if (count > Limits.ITEMS) {
      throw Limits.exceeded(dataset.place(), Limits.ITEMS, "nodes or elements");
    }
    return (int) count;
  }

  private static Optional<StoredArray> optional(Hdf5Node entities, String name, int count) {
    return entities.child(name).map(dataset -> dataset.array().ofSize(count));
  }
}
