package org.lipfield.it.meshes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lipfield.api.InputException;

/** However an editor saves a mesh, it is the same mesh. */
class SavedFormsIT {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.lipfield.it.meshes.Samples#text")
  void encodingsLineEndsAndBlanksChangeNothing(Path sample) throws IOException {
    String expected = Samples.describe(Samples.read(sample));
    String clean = Files.readString(sample);
    for (String lineEnd : List.of("\n", "\r\n", "\r", " \t\r\n", "\n\n  ")) {
      String text = clean.replace("\n", lineEnd);
      for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "ISO-8859-1")) {
        String marked = charset.startsWith("UTF") ? "\uFEFF" + text : text + "\u001A";
        for (String form : List.of(text.strip(), marked)) {
          // The name has no extension, so the content must show the format.
          Path file = Files.write(folder.resolve("mesh"), form.getBytes(Charset.forName(charset)));
          assertEquals(expected, Samples.describe(Samples.read(file)), charset);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("org.lipfield.it.meshes.Samples#text")
  void decimalCommasAreNamed(Path sample) throws IOException {
    String text =
        Files.readString(sample)
            .replaceAll("(\\d)\\.(?=,|\n)", "$1.0")
            .replaceAll("(\\d)\\.(\\d)", "$1,$2");
    Path file = Files.writeString(folder.resolve("mesh"), text);
    String message = assertThrows(InputException.class, () -> Samples.read(file)).getMessage();
    assertTrue(message.contains("decimal comma"), message);
  }

  @Test
  void anUnknownFormatNamesTheKnownOnes() throws IOException {
    Path file = Files.writeString(folder.resolve("car.k"), "*KEYWORD\n*NODE\n");
    assertEquals(
        file + ": no installed reader knows this mesh format. Export the mesh as .msh or .inp.",
        assertThrows(InputException.class, () -> Samples.read(file)).getMessage());
  }
}
