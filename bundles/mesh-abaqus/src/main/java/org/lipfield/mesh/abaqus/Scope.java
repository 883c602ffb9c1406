package org.lipfield.mesh.abaqus;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.lipfield.api.InputException;
import org.lipfield.lib.meshreading.Cursor;
import org.lipfield.lib.meshreading.GroupMembers;
import org.lipfield.lib.meshreading.Labels;
import org.lipfield.lib.meshreading.Listing;
import org.lipfield.lib.text.Spelling;

/** An instance, or the rest of the model: each has labels and names of its own. */
final class Scope {
  /** A set or a surface; {@code order} is that of the block that opened it. */
  record Named(Kind kind, String name, int order, GroupMembers selection) {}

  /** A label or a name, and the scope in which it holds. */
  record Reference(Scope scope, String name) {
    /** Returns the label, or -1 if this is a name. */
    long label() {
      return name.matches("[0-9]{1,18}") ? Long.parseLong(name) : -1;
    }
  }

  private final String name;
  private final Listing listing;
  private final Names<Scope> instances;
  private final String assembly;
  private final Numbering nodes;
  private final Numbering elements;
  private final Map<Kind, Names<Named>> groups = new EnumMap<>(Kind.class);

  /**
   * Opens a scope, whose nodes and elements are the next to be listed.
   *
   * @param instances those that it may refer to
   * @param assembly the name that may start a reference
   */
  Scope(String name, Listing listing, Names<Scope> instances, String assembly) {
    this.assembly = assembly;
    this.name = name;
    this.listing = listing;
    this.instances = instances;
    nodes = new Numbering(new Labels(), listing.nodeCount());
    elements = new Numbering(new Labels(), listing.cellCount());
  }

  String name() {
    return name;
  }

  Numbering nodes() {
    return nodes;
  }

  Numbering elements() {
    return elements;
  }

  /** Returns the labels that sets of a kind list. */
  Numbering numbering(Kind kind) {
    return kind == Kind.NSET ? nodes : elements;
  }

  /** Returns the groups in the order in which they first appear. */
  List<Named> groups() {
    return groups.values().stream()
        .flatMap(named -> named.all().stream())
        .sorted(Comparator.comparingInt(Named::order))
        .toList();
  }

  /** Returns a group to add to. Naming a set again extends it. */
  GroupMembers define(Kind kind, String groupName, Block block) {
    Names<Named> named = groups.computeIfAbsent(kind, first -> new Names<>());
    if (block.keyword().quoted() ? !named.has(groupName) : named.get(groupName) == null) {
      named.add(groupName, new Named(kind, groupName, block.order(), listing.newSelection()));
    }
    return find(kind, groupName, block::error);
  }

  /** Returns a group that is already defined; {@code error} takes a problem and a cure. */
  GroupMembers find(Kind kind, String groupName, BiFunction<String, String, InputException> error) {
    Names<Named> named = groups.get(kind);
    Named group = named == null ? null : named.get(groupName);
    if (group == null) {
      List<String> known =
          groups().stream().filter(g -> g.kind() == kind).map(Named::name).toList();
      throw error.apply(
          "no " + kind.noun() + " " + Cursor.quote(groupName) + " is defined before this line",
          Spelling.suggest(groupName, known));
    }
    return group.selection();
  }

  /** Returns the instance that a block's {@code INSTANCE} parameter names, or else this scope. */
  Scope target(Block block) {
    String wanted = block.keyword().get("INSTANCE");
    Scope target = wanted == null ? this : instances.get(withoutAssembly(wanted));
    if (target == null) {
      String given = block.require("INSTANCE");
      throw block.error(
          "there is no instance " + Cursor.quote(given),
          Spelling.suggest(given, instances.all().stream().map(Scope::name).toList()));
    }
    return target;
  }

  /** Splits a field such as Top, Part-1.Top or Assembly.Part-1.Top into its scope and its name. */
  Reference resolve(String full) {
    String field = withoutAssembly(full);
    int dot = field.lastIndexOf('.');
    Scope instance = dot < 0 ? null : instances.get(field.substring(0, dot));
    return instance == null
        ? new Reference(this, field)
        : new Reference(instance, field.substring(dot + 1));
  }

  private String withoutAssembly(String field) {
    int dot = field.indexOf('.');
    String first = field.substring(0, Math.max(0, dot));
    boolean qualified =
        dot > 0 && Names.key(first).equals(Names.key(assembly)) && instances.get(first) == null;
    return qualified ? field.substring(dot + 1) : field;
  }

  /** Returns what two groups of one scope cannot share. */
  static String key(Kind kind, String groupName) {
    return kind + " " + Names.key(groupName);
  }
}
