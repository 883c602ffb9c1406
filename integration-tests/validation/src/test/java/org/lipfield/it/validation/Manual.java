package org.lipfield.it.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.lipfield.output.drawing.Chart;

/**
 * The tables and pictures of the pages docs/validation*.md and of the examples. Only full-size
 * results go into the checkout; coarse ones go to the same paths under {@code target/manual}.
 */
final class Manual {
  private static final Path ROOT = Size.pick(Folders.TARGET.resolve("manual"), Folders.CHECKOUT);

  private Manual() {}

  /** Replaces the table that follows the comment {@code <!-- table: NAME -->}. */
  static void table(String name, String table) throws IOException {
    String marker = "<!-- table: " + name + " -->\n\n";
    List<Path> pages = pagesWith(marker);
    assertEquals(1, pages.size(), "pages docs/validation*.md with " + marker);
    String page = Files.readString(pages.get(0));
    int start = page.indexOf(marker) + marker.length();
    String rest = page.substring(start).replaceFirst("^(\\|.*\\n)*\\n*", "");
    Files.writeString(
        place("docs/" + pages.get(0).getFileName()),
        page.substring(0, start) + table + (rest.isEmpty() ? "" : "\n" + rest));
  }

  private static List<Path> pagesWith(String marker) throws IOException {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> pages =
        Files.newDirectoryStream(Folders.CHECKOUT.resolve("docs"), "validation*.md")) {
      for (Path page : pages) {
        if (Files.readString(page).contains(marker)) {
          found.add(page);
        }
      }
    }
    return found;
  }

  static void chart(String name, String xLabel, double[] x, String yLabel, Chart.Series... lines)
      throws IOException {
    Chart chart = new Chart(xLabel, x, false, yLabel, List.of(lines));
    Files.writeString(place("docs/images/" + name + ".svg"), chart.svg());
  }

  static Chart.Series line(String label, double[] y) {
    return new Chart.Series(label, y);
  }

  /** Copies the run's {@code damage.png}, or its {@code curve.svg}, to a path in the checkout. */
  static void picture(Solved run, String path) throws IOException {
    Path picture = run.folder().resolve(path.endsWith(".svg") ? "curve.svg" : "damage.png");
    Files.copy(picture, place(path), StandardCopyOption.REPLACE_EXISTING);
  }

  /** Copies the run's {@code mesh.png} to a path in the checkout. */
  static void meshPicture(Solved run, String path) throws IOException {
    Files.copy(run.folder().resolve("mesh.png"), place(path), StandardCopyOption.REPLACE_EXISTING);
  }

  private static Path place(String path) throws IOException {
    Path file = ROOT.resolve(path);
    Files.createDirectories(file.getParent());
    return file;
  }
}
