package org.lipfield.lib.meshreading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lipfield.lib.topology.Shape;

/** Finds the wedge, pyramid or tetrahedron that a solid with repeated nodes stands for. */
final class CollapsedSolid {
  private CollapsedSolid() {}

  /**
   * Returns the corners of the shape that has the faces which are left, with the same hand; none if
   * there is no such shape. Any edges may be the collapsed ones.
   */
  static int[] corners(int[] listed) {
    List<List<Integer>> faces = faces(listed);
    int count = (int) Arrays.stream(listed).distinct().count();
    int baseSize = count == 5 ? 4 : 3;
    for (List<Integer> base : faces) {
      if (base.size() == baseSize && count <= 6) {
        // Faces turn about the outward normal, and a base is listed as seen from inside.
        List<Integer> nodes = new ArrayList<>(base);
        Collections.reverse(nodes);
        for (int k = 0; k < count - baseSize; k++) {
          nodes.add(above(nodes.get(k), base, faces));
        }
        int[] corners = nodes.stream().mapToInt(Integer::intValue).toArray();
        if (count > 3 && faces(corners).size() == faces.size() && same(faces(corners), faces)) {
          return corners;
        }
      }
    }
    return new int[0];
  }

  /** Returns the faces that still have an area, each without its repeats. */
  private static List<List<Integer>> faces(int[] corners) {
    Shape shape = Shape.of(3, corners.length);
    List<List<Integer>> faces = new ArrayList<>();
    for (int facet = 0; facet < shape.facetCount(); facet++) {
      List<Integer> face = new ArrayList<>();
      int size = shape.facetSize(facet);
      for (int k = 0; k < size; k++) {
        int node = corners[shape.facetCorner(facet, k)];
        if (node != corners[shape.facetCorner(facet, (k + 1) % size)]) {
          face.add(node);
        }
      }
      if (face.size() > 2) {
        faces.add(face);
      }
    }
    return faces;
  }

  /** Returns the end of the edge that leaves the base at a node, or that node if none does. */
  private static int above(int node, List<Integer> base, List<List<Integer>> faces) {
    for (List<Integer> face : faces) {
      int next = face.get((face.indexOf(node) + 1) % face.size());
      if (face.contains(node) && !base.contains(next)) {
        return next;
      }
    }
    return node;
  }

  private static boolean same(List<List<Integer>> faces, List<List<Integer>> others) {
    return sorted(faces).equals(sorted(others));
  }

  private static Set<List<Integer>> sorted(List<List<Integer>> faces) {
    return faces.stream().map(face -> face.stream().sorted().toList()).collect(Collectors.toSet());
  }
}
