package org.lipfield.it.validation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.lipfield.api.simulation.History;

/** The tables in the {@code reference} folder, which another program computed. */
final class Reference {
  private Reference() {}

  static History read(String name) {
    try {
      List<String> lines = Files.readAllLines(Folders.MODULE.resolve("reference/" + name + ".csv"));
      History table = History.of(List.of(lines.get(0).split(",", -1)));
      for (String line : lines.subList(1, lines.size())) {
        table = table.with(Stream.of(line.split(",", -1)).mapToDouble(Double::valueOf).toArray());
      }
      return table;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
