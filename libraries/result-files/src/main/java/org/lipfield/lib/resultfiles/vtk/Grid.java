package org.lipfield.lib.resultfiles.vtk;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.resultfiles.AtomicFile;

/** Points and cells, compressed once and then written to any number of VTU files. Immutable. */
public final class Grid {
  /** The last characters before the binary data. */
  static final String DATA_START = "<AppendedData encoding=\"raw\">\n   _";

  private static final byte VERTEX = 1;
  private static final byte LINE = 3;
  private static final byte TRIANGLE = 5;
  private static final byte QUADRILATERAL = 9;
  private static final byte TETRAHEDRON = 10;
  private static final byte HEXAHEDRON = 12;
  private static final byte WEDGE = 13;
  private static final byte PYRAMID = 14;

  private final int pointCount;
  private final int cellCount;
  private final DataArray points;
  private final List<DataArray> cells;

  /** A value for each axis of each point. */
  public interface Vectors {
    /** Returns one component. */
    double at(int point, int axis);
  }

  Grid(
      int dimension,
      int pointCount,
      Vectors coordinates,
      int cellCount,
      IntUnaryOperator size,
      IntBinaryOperator corner) {
    this.pointCount = pointCount;
    this.cellCount = cellCount;
    points = vectors("points", dimension, pointCount, coordinates);
    int[] ends = new int[cellCount];
    byte[] types = new byte[cellCount];
    int total = 0;
    for (int cell = 0; cell < cellCount; cell++) {
      total += size.applyAsInt(cell);
      ends[cell] = total;
      types[cell] = type(dimension, size.applyAsInt(cell));
    }
    int[] connectivity = new int[total];
    for (int cell = 0, at = 0; cell < cellCount; cell++) {
      for (int k = 0; at < ends[cell]; k++) {
        connectivity[at++] = corner.applyAsInt(cell, k);
      }
    }
    cells =
        List.of(
            DataArray.of("connectivity", connectivity),
            DataArray.of("offsets", ends),
            DataArray.of("types", types));
  }

  /**
   * Returns the nodes and elements of a mesh, in their order. The corners of a solid are put in the
   * order that gives it a positive volume in VTK.
   */
  public static Grid of(Mesh mesh) {
    BitSet mirrored = new BitSet();
    for (int element = 0; mesh.dimension() == 3 && element < mesh.elementCount(); element++) {
      // Of VTK's solids, only the wedge is left-handed.
      mirrored.set(element, isRightHanded(mesh, element) == (mesh.cornerCount(element) == 6));
    }
    return new Grid(
        mesh.dimension(),
        mesh.nodeCount(),
        mesh::coordinate,
        mesh.elementCount(),
        mesh::cornerCount,
        (e, k) -> mesh.node(e, mirrored.get(e) ? mirror(mesh.cornerCount(e), k) : k));
  }

  /** Returns the number of corners of the face with which a solid starts. */
  private static int base(int corners) {
    return corners == 4 || corners == 6 ? 3 : 4;
  }

  /** Tells whether the base of a solid turns counter-clockwise, as seen from its other corners. */
  private static boolean isRightHanded(Mesh mesh, int element) {
    int base = base(mesh.cornerCount(element));
    double volume = 0;
    for (int x = 0; x < 3; x++) {
      int y = (x + 1) % 3;
      int z = (x + 2) % 3;
      volume +=
          edge(mesh, element, base, x)
              * (edge(mesh, element, 1, y) * edge(mesh, element, base - 1, z)
                  - edge(mesh, element, 1, z) * edge(mesh, element, base - 1, y));
    }
    return volume > 0;
  }

  private static double edge(Mesh mesh, int element, int corner, int axis) {
    return mesh.coordinate(mesh.node(element, corner), axis)
        - mesh.coordinate(mesh.node(element, 0), axis);
  }

  /** Returns the k-th corner of a solid whose base and top are walked the other way round. */
  private static int mirror(int corners, int k) {
    int base = base(corners);
    return k - k % base + (base - k % base) % base;
  }

  /** Returns vectors padded with zeros to the three components that VTK wants. */
  public static DataArray vectors(String name, int dimension, int count, Vectors vectors) {
    double[] values = new double[3 * count];
    for (int point = 0; point < count; point++) {
      for (int axis = 0; axis < dimension; axis++) {
        values[3 * point + axis] = vectors.at(point, axis);
      }
    }
    return DataArray.of(name, 3, values);
  }

  private static byte type(int dimension, int corners) {
    return switch (corners) {
      case 1 -> VERTEX;
      case 2 -> LINE;
      case 3 -> TRIANGLE;
      case 4 -> dimension == 3 ? TETRAHEDRON : QUADRILATERAL;
      case 5 -> PYRAMID;
      case 6 -> WEDGE;
      case 8 -> HEXAHEDRON;
      default -> throw new IllegalArgumentException("no VTK cell has " + corners + " corners");
    };
  }

  /** Writes the grid with its fields, atomically. */
  public void write(Path file, List<DataArray> pointData, List<DataArray> cellData)
      throws IOException {
    // The data lie in the reverse order of their elements. meshio renumbers offsets as it goes,
    // and in the forward order it mistakes one array for another when two numbers coincide.
    Deque<DataArray> data = new ArrayDeque<>();
    for (List<DataArray> section : List.of(pointData, cellData, List.of(points), cells)) {
      section.forEach(data::addFirst);
    }
    Map<DataArray, Long> offsets = new HashMap<>();
    long offset = 0;
    for (DataArray array : data) {
      offsets.put(array, offset);
      offset += array.size();
    }
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\"?>\n");
    xml.append("<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\"");
    xml.append(" header_type=\"UInt64\" compressor=\"vtkZLibDataCompressor\">\n");
    xml.append("  <UnstructuredGrid>\n    <Piece NumberOfPoints=\"").append(pointCount);
    xml.append("\" NumberOfCells=\"").append(cellCount).append("\">\n");
    section(xml, "PointData", pointData, offsets);
    section(xml, "CellData", cellData, offsets);
    section(xml, "Points", List.of(points), offsets);
    section(xml, "Cells", cells, offsets);
    xml.append("    </Piece>\n  </UnstructuredGrid>\n  ").append(DATA_START);
    AtomicFile.write(
        file,
        out -> {
          out.write(xml.toString().getBytes(US_ASCII));
          for (DataArray array : data) {
            array.writeTo(out);
          }
          out.write("\n  </AppendedData>\n</VTKFile>\n".getBytes(US_ASCII));
        });
  }

  private static void section(
      StringBuilder xml, String tag, List<DataArray> arrays, Map<DataArray, Long> offsets) {
    xml.append("      <").append(tag).append(">\n");
    for (DataArray array : arrays) {
      xml.append("        ").append(array.element(offsets.getOrDefault(array, 0L))).append('\n');
    }
    xml.append("      </").append(tag).append(">\n");
  }
}
