package org.lipfield.mesh.med;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lipfield.lib.arrayfiles.Hdf5Node;
import org.lipfield.lib.arrayfiles.StoredArray;
import org.lipfield.lib.meshreading.GroupMembers;
import org.lipfield.lib.meshreading.Listing;
import org.lipfield.lib.meshreading.Members;

/**
 * The groups of a MED mesh. Each node and cell has the number of one family, and a family names all
 * the groups that its members are in. Family 0 is in none.
 */
final class Families {
  private static final int NAME_LENGTH = 80;
  private static final List<String> KINDS = List.of("0D", "1D", "2D", "3D", "nodes");
  private static final int NODES = 4;
  private final Listing listing;
  private final Map<Long, List<String>> ofNodes;
  private final Map<Long, List<String>> ofCells;

  /** For each kind, its groups by name. */
  private final List<Map<String, GroupMembers>> groups =
      Stream.<Map<String, GroupMembers>>generate(TreeMap::new).limit(KINDS.size()).toList();

  Families(Optional<Hdf5Node> families, Listing listing) {
    this.listing = listing;
    ofNodes = read(families.flatMap(all -> all.child("NOEUD")));
    ofCells = read(families.flatMap(all -> all.child("ELEME")));
  }

  /** Puts the nodes in their groups, given the family of each. */
  void addNodes(StoredArray numbers) {
    Set<Long> used = add(numbers, ofNodes, NODES, 0);
    // MED files a family under nodes if its number is positive, even one that a script gave to
    // cells.
    ofNodes.keySet().removeAll(used);
    ofNodes.forEach(ofCells::putIfAbsent);
  }

  /** Puts the cells from {@code first} on in their groups, given the family of each. */
  void addCells(StoredArray numbers, int first, int dimension) {
    add(numbers, ofCells, dimension, first);
  }

  /** Adds the groups to the listing, by kind and then by name. */
  void list() {
    for (int k = 0; k < KINDS.size(); k++) {
      String kind = KINDS.get(k);
      groups.get(k).forEach((name, all) -> listing.addGroup(kind, name, OptionalInt.empty(), all));
    }
  }

  /** Returns the families that were met. One that the file does not define is a group itself. */
  private Set<Long> add(StoredArray numbers, Map<Long, List<String>> names, int kind, int first) {
    Map<Long, List<Members>> met = new HashMap<>();
    for (int k = 0; k < numbers.size(); k++) {
      long family = numbers.integer(k);
      if (family != 0) {
        for (Members members :
            met.computeIfAbsent(
                family, n -> members(kind, names.getOrDefault(n, List.of("#" + n))))) {
          members.add(first + k);
        }
      }
    }
    return met.keySet();
  }

  private List<Members> members(int kind, List<String> names) {
    return names.stream()
        .map(name -> groups.get(kind).computeIfAbsent(name, unknown -> listing.newSelection()))
        .map(group -> kind == NODES ? group.nodes() : group.cells())
        .toList();
  }

  private static Map<Long, List<String>> read(Optional<Hdf5Node> folder) {
    Map<Long, List<String>> families = new HashMap<>();
    for (Hdf5Node family : folder.map(Hdf5Node::children).orElse(List.of())) {
      long number = family.integer("NUM").orElseThrow(() -> family.damaged("it has no number"));
      if (families.put(number, family.child("GRO").map(Families::names).orElse(List.of()))
          != null) {
        throw family.damaged("another family has its number, " + number);
      }
    }
    return families;
  }

  private static List<String> names(Hdf5Node groups) {
    Optional<StoredArray> text = groups.child("NOM").flatMap(Hdf5Node::written);
    int count = text.map(StoredArray::size).orElse(0) / NAME_LENGTH;
    if (groups.integer("NBR").orElse(count) != count) {
      throw groups.damaged("it has not the number of names that it states");
    }
    return IntStream.range(0, count)
        .mapToObj(k -> text.orElseThrow().text(NAME_LENGTH * k, NAME_LENGTH))
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }
}
