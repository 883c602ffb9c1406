package org.lipfield.mesh.abaqus;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.lipfield.lib.meshreading.Cursor;
import org.lipfield.lib.meshreading.Limits;
import org.lipfield.lib.text.Spelling;

/** The blocks that define the mesh, sorted into parts, instances and the rest. */
final class InputModel {
  /**
   * A part in its place.
   *
   * @param blocks those of the part, and then the instance's own
   */
  record Instance(String name, Placement placement, List<Block> blocks) {}

  /** The blocks between a keyword and its end. */
  private record Section(Block opening, List<Block> blocks) {}

  private static final int MOST_INSTANCES = 100_000;

  private final Omissions omissions;
  private final Names<Section> parts = new Names<>();
  private final Names<Section> instances = new Names<>();
  private final List<Block> global = new ArrayList<>();
  private final Deque<Section> open = new ArrayDeque<>();
  private final AbaqusElementTypes types = new AbaqusElementTypes();
  private String assemblyName = "";

  InputModel(List<Block> blocks, Omissions omissions) {
    this.omissions = omissions;
    for (Block block : blocks) {
      sort(block);
    }
    if (!open.isEmpty()) {
      Block opening = open.element().opening();
      throw opening.error("the file ends before *END " + opening.name(), Cursor.TRUNCATED);
    }
  }

  /** Returns the blocks of the assembly, and those outside any part. */
  List<Block> global() {
    return global;
  }

  String assemblyName() {
    return assemblyName;
  }

  AbaqusElementTypes types() {
    return types;
  }

  /** Returns the instances. In a file that has none, each part stands where it was drawn. */
  List<Instance> instances() {
    List<Instance> placed = new ArrayList<>();
    if (instances.all().isEmpty()) {
      for (Section part : parts.all()) {
        String name = part.opening().require("NAME");
        placed.add(new Instance(name, Placement.NONE, part.blocks()));
        omissions.add("the file has no instance (is it truncated?), so parts stand as drawn", name);
      }
      return placed;
    }
    Set<Block> used = new HashSet<>();
    long bytes = 0;
    long blockCount = 0;
    for (Section instance : instances.all()) {
      Block opening = instance.opening();
      List<Block> blocks = new ArrayList<>(part(opening).blocks());
      blocks.addAll(instance.blocks());
      used.add(part(opening).opening());
      placed.add(new Instance(opening.require("NAME"), Placement.ofInstance(opening), blocks));
      bytes += blocks.stream().mapToLong(Block::size).sum();
      blockCount += blocks.size();
      if (bytes > (long) Limits.MEBIBYTES << 20) {
        throw Limits.exceeded(opening.place(), Limits.MEBIBYTES, "MiB with each instance in full");
      }
      if (blockCount > Deck.MOST_BLOCKS) {
        throw Limits.exceeded(opening.place(), Deck.MOST_BLOCKS, "keyword lines");
      }
    }
    for (Section part : parts.all()) {
      if (!used.contains(part.opening())) {
        omissions.add("left out parts that no instance places", part.opening().require("NAME"));
      }
    }
    return placed;
  }

  private Section part(Block instance) {
    String name = instance.require("PART");
    Section part = parts.get(name);
    if (part == null) {
      List<String> known = parts.all().stream().map(p -> p.opening().require("NAME")).toList();
      throw instance.error("there is no part " + Cursor.quote(name), Spelling.suggest(name, known));
    }
    return part;
  }

  private void sort(Block block) {
    switch (block.name()) {
      case "PART" -> begin(block, parts);
      case "INSTANCE" -> begin(block, instances);
      case "ASSEMBLY" -> {
        begin(new Section(block, global));
        assemblyName = Objects.requireNonNullElse(block.keyword().get("NAME"), "");
      }
      case "ENDPART", "ENDINSTANCE", "ENDASSEMBLY" -> end(block);
      case "USERELEMENT" -> types.declare(block);
      case "NODE", "ELEMENT", "NSET", "ELSET", "SURFACE", "SYSTEM" ->
          (open.isEmpty() ? global : open.element().blocks()).add(block);
      case "NGEN", "NFILL", "NCOPY", "NMAP", "ELGEN", "ELCOPY", "IMPORT" ->
          throw block.error(
              "*" + block.name() + " makes or moves nodes or elements, and is not supported",
              "List every node and element, as Abaqus/CAE does when it imports the file and"
                  + " writes it again");
      case "TIE",
          "EQUATION",
          "MPC",
          "COUPLING",
          "KINEMATICCOUPLING",
          "RIGIDBODY",
          "CONTACT",
          "CONTACTPAIR",
          "EMBEDDEDELEMENT" ->
          omissions.add(
              "only shared nodes join elements, so these constraints are not applied",
              "*" + block.name());
      default -> {} // Materials, steps and output requests say nothing about the mesh.
    }
  }

  private void begin(Block block, Names<Section> named) {
    Section section = new Section(block, new ArrayList<>());
    begin(section);
    String name = block.require("NAME");
    if (named.has(name)) {
      throw block.error("the name " + Cursor.quote(name) + " is used twice", "Rename one of them");
    } else if (named.all().size() == MOST_INSTANCES) {
      throw Limits.exceeded(block.place(), MOST_INSTANCES, "parts or instances");
    }
    named.add(name, section);
  }

  private void begin(Section section) {
    if (!open.isEmpty()) {
      String outer = open.element().opening().name();
      String inner = section.opening().name();
      if (!(outer.equals("ASSEMBLY") && inner.equals("INSTANCE"))) {
        throw section
            .opening()
            .error("*" + inner + " lies inside *" + outer, "Put *END " + outer + " before it");
      }
    }
    open.push(section);
  }

  private void end(Block block) {
    String ended = block.name().substring("END".length());
    if (open.isEmpty()) {
      throw block.error("*END " + ended + " has no *" + ended + " before it", Cursor.DAMAGED);
    }
    String innermost = open.pop().opening().name();
    if (!innermost.equals(ended)) {
      throw block.error("*" + innermost + " is still open", "Put *END " + innermost + " here");
    }
  }
}
