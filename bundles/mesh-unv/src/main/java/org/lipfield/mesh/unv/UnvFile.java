package org.lipfield.mesh.unv;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.meshreading.Cursor;
import org.lipfield.lib.meshreading.Labels;
import org.lipfield.lib.meshreading.Listing;
import org.lipfield.lib.meshreading.Source;
import org.lipfield.lib.meshreading.Tally;

/** The nodes and elements of a universal file. Its datasets may come in any order. */
final class UnvFile {
  private static final String HOW_TO_MESH =
      "Compute the mesh with a 3D algorithm, or a 2D one for a plane body, before you export it";
  private static final Set<Long> COORDINATE_SYSTEMS = Set.of(2420L);
  private static final Set<Long> NODES = Set.of(781L, 2411L);
  private static final Set<Long> ELEMENTS = Set.of(780L, 2412L);
  private static final Set<Long> OBSOLETE = Set.of(71L);
  private static final int MOST_NODES = 100_000;
  private final Source source;
  private final Consumer<String> warnings;
  private final Listing listing;
  private final Labels nodes = new Labels();
  private final Labels cells = new Labels();

  /** The elements that are no part of a body or its boundary, such as springs. */
  private final Labels others = new Labels();

  /** The coordinate systems that are not the part's own. */
  private final Labels localSystems = new Labels();

  private int localNodes;

  UnvFile(Source source, Consumer<String> warnings) {
    this.source = source;
    this.warnings = warnings;
    listing = new Listing(source.file(), source::place);
  }

  Mesh read() {
    UnvGroups groups = new UnvGroups(listing, nodes, cells, others);
    List<UnvDataset> datasets = UnvDataset.all(source);
    each(datasets, COORDINATE_SYSTEMS, this::readSystems);
    each(datasets, NODES, this::readNodes);
    each(datasets, OBSOLETE, UnvFile::refuse);
    each(datasets, ELEMENTS, this::readElements);
    each(datasets, UnvGroups.DATASETS, groups::read);
    groups.report(this::warn);
    if (localNodes > 0) {
      warn(
          "took the coordinates of "
              + Tally.of(localNodes, "node")
              + " as global, though they name a local coordinate system. Check the shape");
    }
    if (others.size() > 0) {
      warn(
          "left out "
              + Tally.of(others.size(), "spring, mass, rigid or interface element")
              + ": only shared nodes join elements");
    }
    return listing.toMesh(HOW_TO_MESH, warnings);
  }

  private static void each(List<UnvDataset> all, Set<Long> numbers, Consumer<UnvDataset> reader) {
    all.stream().filter(dataset -> numbers.contains(dataset.number())).forEach(reader);
  }

  private static void refuse(UnvDataset dataset) {
    throw dataset
        .open()
        .error("elements in the obsolete dataset 71 are not read", "Export them as dataset 2412");
  }

  /** Each system has a type, a name, three axes and an origin. */
  private void readSystems(UnvDataset dataset) {
    dataset.open();
    dataset.integer("the number of the part");
    dataset.name();
    while (dataset.hasMore()) {
      long label = dataset.integer("the number of a coordinate system");
      boolean global = dataset.integer("the type of a coordinate system") == 0;
      dataset.name();
      for (int k = 0; k < 12; k++) {
        double identity = k % 4 == 0 ? 1 : 0;
        global &= Math.abs(dataset.real("a coordinate system's axes") - identity) < 1e-12;
      }
      if (!global) {
        localSystems.add(label);
      }
    }
  }

  private void readNodes(UnvDataset dataset) {
    Cursor cursor = dataset.open();
    double[] xyz = new double[3];
    while (dataset.hasMore()) {
      int position = cursor.position();
      long label = cursor.integer("the number of a node");
      long system = cursor.integer("the node's coordinate system");
      localNodes += localSystems.indexOf(system) == Labels.ABSENT ? 0 : 1;
      cursor.integer("the node's system of displacement");
      cursor.integer("the node's colour");
      Arrays.setAll(xyz, axis -> dataset.real("a coordinate"));
      dataset.endRecord();
      listing.defineNode(nodes.add(label), label, xyz, position);
    }
  }

  private void readElements(UnvDataset dataset) {
    Cursor cursor = dataset.open();
    boolean older = dataset.number() == 780;
    while (dataset.hasMore()) {
      int position = cursor.position();
      long label = cursor.integer("the number of an element");
      long descriptor = cursor.integer("the element's type");
      for (int k = older ? 5 : 3; k > 0; k--) {
        cursor.integer("the element's properties");
      }
      long count = cursor.integer("the element's number of nodes");
      if (count < 1 || count > MOST_NODES) {
        throw cursor.error("an element cannot have " + count + " nodes", Cursor.DAMAGED);
      }
      if (cells.indexOf(label) != Labels.ABSENT || others.indexOf(label) != Labels.ABSENT) {
        throw cursor.error("element " + label + " is defined twice", "Give each its own number");
      }
      Optional<UnvElementType> type = UnvElementType.of(descriptor, (int) count, cursor);
      for (int k = UnvElementType.isBeam(descriptor) ? (older ? 5 : 3) : 0; k > 0; k--) {
        dataset.integer("the beam's orientation and sections");
      }
      dataset.endRecord();
      int[] listed = new int[(int) count];
      Arrays.setAll(listed, k -> node(dataset, cursor, label));
      dataset.endRecord();
      if (type.isPresent()) {
        cells.add(label);
        listing.addCell(type.get().cell(), type.get().cornersFirst(listed), label, position);
      } else {
        others.add(label);
      }
    }
  }

  private int node(UnvDataset dataset, Cursor cursor, long element) {
    long label = dataset.integer("a node of the element");
    int node = nodes.indexOf(label);
    if (node == Labels.ABSENT) {
      throw cursor.error(
          "element " + element + " has node " + label + ", which is not defined", Cursor.DAMAGED);
    }
    return node;
  }

  private void warn(String warning) {
    warnings.accept(source.file() + ": " + warning);
  }
}
