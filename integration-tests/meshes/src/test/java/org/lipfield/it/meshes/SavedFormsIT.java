package org.lipfield.it.meshes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

  /** A slash stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.msh  | (0 "Grid:")/(2 3)                 | an Ansys Fluent mesh   | meshio convert -i ansys
          a.txt  | # vtk DataFile Version 2.0        | a VTK file             | gmsh:physical
          a.xml  | <?xml version="1.0"?>/<VTKFile    | a VTK XML file         | in.vtu
          a.msh  | <Xdmf Version="3.0">              | an XDMF file           | in.xdmf
          a.dat  | $ deck/GRID    1       0          | a Nastran deck         | gmsh -0 in.bdf
          a.BDF  | $ a long preamble                 | a Nastran deck         | gmsh -0 in.bdf
          a.mesh | MeshVersionFormatted 2            | a Medit mesh           | gmsh -0 in.mesh
          a.inp  | ISO-10303-21;                     | a CAD geometry         | gmsh -3
          """)
  void anotherFormatIsNamedWithItsConversion(String name, String text, String format, String cure)
      throws IOException {
    Path file = Files.writeString(folder.resolve(name), text.replace('/', '\n'));
    String message = assertThrows(InputException.class, () -> Samples.read(file)).getMessage();
    assertTrue(message.contains("this is " + format) && message.contains(cure), message);
  }

  @Test
  void namesInAnotherCodePageGetAWarning() throws IOException {
    String text =
        "*Node, nset=опора\n1, 0., 0.\n2, 1., 0.\n3, 0., 1.\n*Element, type=CPE3\n1, 1, 2, 3";
    for (String charset : List.of("UTF-8", "windows-1251")) {
      List<String> warnings = new ArrayList<>();
      Samples.read(
          Files.writeString(folder.resolve("m.inp"), text, Charset.forName(charset)),
          warnings::add);
      assertEquals(!charset.equals("UTF-8"), warnings.toString().contains("not UTF-8"));
    }
  }

  @Test
  void anUnknownFormatNamesTheKnownOnes() throws IOException {
    Path file = Files.writeString(folder.resolve("car.k"), "*KEYWORD\n*NODE\n");
    assertEquals(
        file
            + ": no installed reader knows this mesh format. Export the mesh as .msh or .inp or .unv"
            + " or .med or .mmed or .rmed or .e or .exo or .ex2 or .g or .gen.",
        assertThrows(InputException.class, () -> Samples.read(file)).getMessage());
  }
}
