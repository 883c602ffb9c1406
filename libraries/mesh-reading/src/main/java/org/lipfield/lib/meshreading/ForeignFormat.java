package org.lipfield.lib.meshreading;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lipfield.api.InputException;
import org.lipfield.lib.text.Encoding;

/**
 * A format that can be recognised but has no reader, and the way from it to one that has.
 *
 * @param telltale a pattern that the start of such a file holds, and no other
 * @param extensions those that tell the format when nothing else does
 */
record ForeignFormat(String name, String telltale, List<String> extensions, String cure) {
  private static final List<ForeignFormat> KNOWN =
      List.of(
          new ForeignFormat("a VTK file", "\\A# vtk DataFile", List.of("vtk"), byMeshio("vtk")),
          new ForeignFormat("a VTK XML file", "<VTKFile", List.of("vtu"), byMeshio("vtu")),
          new ForeignFormat("an XDMF file", "<Xdmf", List.of("xdmf", "xmf"), byMeshio("xdmf")),
          new ForeignFormat(
              "a Nastran deck",
              "(?m)^(BEGIN BULK|CEND|GRID[*, ] *+[0-9])",
              List.of("bdf", "nas", "fem"),
              byGmsh("bdf", "inp", "each property id becomes a set, such as Volume2")),
          new ForeignFormat(
              "a Medit mesh",
              "MeshVersionFormatted",
              List.of(),
              byGmsh("mesh", "inp", "each reference becomes a set, such as Volume2")),
          new ForeignFormat(
              "an Ansys Fluent mesh",
              "\\A\\s*+\\([0-9]{1,2} ++[\"(0-9]",
              List.of("cas"),
              "To keep its named selections, export it from Ansys as an Abaqus .inp file. If it"
                  + " lists its cells, this converts them, with no zones:"
                  + " meshio convert -i ansys in.msh out.inp"),
          new ForeignFormat(
              "a CAD geometry, with no mesh",
              "\\AISO-10303-21",
              List.of("step", "stp", "iges", "igs", "brep", "geo"),
              "Mesh it, as in: gmsh -3 in.step -o out.msh (or -2 for a plane body)"));

  /** Returns the refusal of a file, if its first bytes or else its extension tell its format. */
  static Optional<InputException> refusal(Path file, byte[] head, String extension) {
    String start = new String(Encoding.narrow(head), StandardCharsets.ISO_8859_1);
    return KNOWN.stream()
        .filter(format -> Pattern.compile(format.telltale).matcher(start).find())
        .findFirst()
        .or(() -> KNOWN.stream().filter(format -> format.extensions.contains(extension)).findAny())
        .map(
            format ->
                new InputException(
                    file.toString(),
                    "this is " + format.name + ", which no installed reader reads",
                    format.cure));
  }

  /** The program meshio convert would drop the groups, which these formats hold as cell data. */
  private static String byMeshio(String extension) {
    return "Convert it with: python3 -c \"import meshio; m = meshio.read('in."
        + extension
        + "'); m.cell_data = {'gmsh:physical': [t.ravel() for t in m.cell_data['TAGS']]};"
        + " m.write('out.msh', 'gmsh22')\""
        + " where TAGS is the array that numbers the groups, as meshio info lists it";
  }

  private static String byGmsh(String from, String to, String groups) {
    return "Convert it with: gmsh -0 in." + from + " -o out." + to + " (" + groups + ")";
  }
}
