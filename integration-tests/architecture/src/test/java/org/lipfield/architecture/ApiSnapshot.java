package org.lipfield.architecture;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/**
 * An {@link ApiTree} as text that can be committed and reviewed.
 *
 * <p>A line is an element, indented under its parent: its kind, what adding and what removing it
 * does to the API, and its name.
 */
final class ApiSnapshot {
  private ApiSnapshot() {}

  /** Returns the snapshot of a bundle. */
  static String of(Path bundle) throws Exception {
    StringBuilder text = new StringBuilder();
    write(new DiffPluginImpl().deserialize(ApiTree.of(bundle)), 0, text);
    return text.toString();
  }

  /** Returns the tree that a snapshot describes. */
  static Tree parse(String snapshot) throws Exception {
    return new DiffPluginImpl().deserialize(read(new ArrayDeque<>(snapshot.lines().toList()), 0));
  }

  private static void write(Tree element, int depth, StringBuilder text) {
    String kind = element.getType() + " +" + element.ifAdded() + " -" + element.ifRemoved();
    text.append(" ".repeat(depth)).append(kind.toLowerCase(Locale.ROOT)).append(' ');
    text.append(element.getName().replace("\n", "\\n").replace("\r", "\\r")).append('\n');
    for (Tree child : element.getChildren()) {
      write(child, depth + 1, text);
    }
  }

  private static Tree.Data read(Deque<String> lines, int depth) {
    String[] fields = lines.remove().substring(depth).split(" ", 4);
    Tree.Data element =
        ApiTree.element(
            Type.valueOf(fields[0].toUpperCase(Locale.ROOT)),
            delta(fields[1]),
            delta(fields[2]),
            fields[3]);
    List<Tree.Data> children = new ArrayList<>();
    while (!lines.isEmpty() && lines.element().startsWith(" ".repeat(depth + 1))) {
      children.add(read(lines, depth + 1));
    }
    element.children = children.toArray(Tree.Data[]::new);
    return element;
  }

  private static Delta delta(String signed) {
    return Delta.valueOf(signed.substring(1).toUpperCase(Locale.ROOT));
  }
}
