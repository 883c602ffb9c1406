package org.lipfield.mesh.abaqus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lipfield.api.InputException;
import org.lipfield.lib.meshreading.Cursor;
import org.lipfield.lib.meshreading.Limits;
import org.lipfield.lib.meshreading.Source;
import org.lipfield.lib.text.InputFile;

/** An input file and those that it includes, cut into blocks. */
final class Deck {
  static final int MOST_BLOCKS = 2_000_000;

  private static final int MOST_DEPTH = 32;
  private static final int MOST_INCLUDES = 10_000;

  private final Path main;
  private final List<Block> blocks = new ArrayList<>();
  private final Map<Path, Span> files = new LinkedHashMap<>();
  private final Set<Path> open = new HashSet<>();
  private int includeCount;
  private long bytesScanned;
  private int nextBase;

  Deck(Path main) {
    this.main = main;
    Span whole = load(main, identity(main));
    open.add(identity(main));
    scan(whole);
    if (blocks.isEmpty()) {
      throw new InputException(
          main.toString(),
          "this is not an Abaqus input file: it has no keyword line, such as *Node",
          "Export the mesh as an Abaqus .inp file");
    }
  }

  /** Returns the blocks in order, with those of an included file where it is included. */
  List<Block> blocks() {
    return blocks;
  }

  /** Returns the file and the line of a position among all the files. */
  String place(int position) {
    String place = main.toString();
    for (Span file : files.values()) {
      if (position >= file.base() && position <= file.base() + file.to()) {
        place = file.source().place(position - file.base());
      }
    }
    return place;
  }

  private Span load(Path file, Path identity) {
    Span whole = files.get(identity);
    if (whole == null) {
      Source source = Source.read(file);
      whole = new Span(source, nextBase, 0, source.bytes().length);
      files.put(identity, whole);
      nextBase += whole.to() + 1;
    }
    bytesScanned += whole.to();
    if (bytesScanned > (long) Limits.MEBIBYTES << 20) {
      throw Limits.exceeded(main.toString(), Limits.MEBIBYTES, "MiB with its included files");
    }
    return whole;
  }

  private void scan(Span file) {
    Cursor cursor = new Cursor(file.source(), ',');
    int dataFrom = 0;
    while (cursor.skipSpace()) {
      int from = cursor.position();
      if (cursor.peek(0) != '*' || cursor.peek(1) == '*') {
        cursor.skipLine();
        continue;
      }
      addData(file, dataFrom, from);
      Keyword keyword = Keyword.read(cursor);
      dataFrom = cursor.position();
      addBlock(new Block(blocks.size(), keyword.name(), file, from, dataFrom), keyword);
    }
    addData(file, dataFrom, file.to());
  }

  /** Data at the top of an included file belongs to the last keyword before it. */
  private void addData(Span file, int from, int to) {
    if (!blocks.isEmpty()) {
      blocks.get(blocks.size() - 1).extend(new Span(file.source(), file.base(), from, to));
    }
  }

  private void addBlock(Block block, Keyword keyword) {
    if (block.name().equals("INCLUDE")) {
      include(block);
      return;
    }
    if (blocks.size() == MOST_BLOCKS) {
      throw Limits.exceeded(block.place(), MOST_BLOCKS, "keyword lines");
    }
    blocks.add(block);
    boolean listsMesh = block.name().equals("NODE") || block.name().equals("ELEMENT");
    if (listsMesh && keyword.get("INPUT") != null) {
      include(block);
    }
  }

  private void include(Block block) {
    Path file = find(block);
    Path identity = identity(file);
    if (!open.add(identity)) {
      throw block.error(
          "this line includes " + file + ", which is still being read: the includes form a cycle",
          "Remove one of them");
    }
    if (open.size() > MOST_DEPTH + 1) {
      throw Limits.exceeded(block.place(), MOST_DEPTH, "levels of included files");
    }
    if (++includeCount > MOST_INCLUDES) {
      throw Limits.exceeded(block.place(), MOST_INCLUDES, "includes");
    }
    scan(load(file, identity));
    open.remove(identity);
  }

  /** Abaqus looks beside the main file, and other programs beside the including one. */
  private Path find(Block block) {
    String name = block.require("INPUT");
    String problem = "the included file " + Cursor.quote(name) + " is not there";
    String cure = "Put it beside " + main.getFileName() + ", or correct its path and letter case";
    try {
      for (Path beside : List.of(main, block.file().source().file())) {
        Path file = beside.resolveSibling(name.replace('\\', '/'));
        if (Files.exists(file)) {
          return file;
        }
      }
    } catch (InvalidPathException impossible) {
      cure = "This system, in this locale, allows no file of that name: rename it";
    }
    throw block.error(problem, cure);
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException failure) {
      throw InputFile.unreadable(file, failure);
    }
  }
}
