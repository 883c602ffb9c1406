package org.lipfield.it.commandline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A results folder. */
record Results(Path folder) {
  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  /** Returns the number of rows in the history, which may not exist yet. */
  int steps() throws IOException {
    return Files.exists(folder.resolve("history.csv"))
        ? (int) read("history.csv").lines().count() - 1
        : 0;
  }

  /** Returns a column of a history whose names need no quotes. */
  double[] column(String name) throws IOException {
    List<String> lines = read("history.csv").lines().toList();
    int column = List.of(lines.get(0).split(",", -1)).indexOf(name);
    return lines.stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
        .toArray();
  }

  /** Returns every file, relative to the folder. */
  List<Path> files() throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      return tree.filter(Files::isRegularFile).map(folder::relativize).sorted().toList();
    }
  }
}
