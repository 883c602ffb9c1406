package org.lipfield.output.geometry;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Facets;
import org.lipfield.lib.topology.Point;

/** A mesh of three dimensions, with its skin and the surface around any set of its elements. */
public final class Solid {
  /** The sharpness of a node at which creases end or meet. */
  static final int CORNER = 3;

  /** Faces whose normals differ by more than 35° meet in a crease. */
  private static final double CREASE_COSINE = 0.82;

  private final Domain domain;
  private final BoundingBox box;
  private final Surface skin;

  /** For each node: 0 inside the body, 1 on its skin, 2 on a crease and 3 at a corner. */
  private final int[] sharpness;

  /** Finds the skin of a mesh. */
  public Solid(Mesh mesh) {
    domain = new Domain(mesh);
    Surface faces = facesAround(element -> true);
    skin = new Surface(faces.faces(), faces.nodes(), faces.elements(), creases(faces));
    box = BoundingBox.of(skin.faces());
    int[] meeting = new int[skin.nodes().length];
    for (int vertex : skin.creases()) {
      meeting[vertex]++;
    }
    sharpness = new int[mesh.nodeCount()];
    for (int vertex = 0; vertex < meeting.length; vertex++) {
      sharpness[skin.nodes()[vertex]] =
          meeting[vertex] == 0 ? 1 : meeting[vertex] == 2 ? 2 : CORNER;
    }
  }

  /** Returns the mesh. */
  public Mesh mesh() {
    return domain.mesh();
  }

  /** Returns the box around the body. */
  public BoundingBox box() {
    return box;
  }

  /** Returns the number of faces of the whole skin. */
  public int skinFaceCount() {
    return skin.elements().length;
  }

  /** Returns the faces that belong to one element only, simplified to at most so many. */
  public Surface skin(int most) {
    return skin.simplified(most, sharpness, box);
  }

  /**
   * Returns the surface around some elements, smoothed, and simplified to at most so many faces.
   */
  public Surface around(IntPredicate inside, int most) {
    return Smoothing.of(facesAround(inside), sharpness).simplified(most, sharpness, box);
  }

  private Surface facesAround(IntPredicate inside) {
    Facets facets = domain.facets();
    Surface.Builder surface = new Surface.Builder(domain.mesh());
    for (int element = 0; element < domain.mesh().elementCount(); element++) {
      for (int facet = inside.test(element) ? facets.count(element) - 1 : -1; facet >= 0; facet--) {
        int neighbour = facets.across(element, facet);
        if (neighbour == Facets.NONE || !inside.test(neighbour)) {
          int[] nodes = outward(facets.nodes(element, facet), element);
          surface.add(nodes, nodes.length, element);
        }
      }
    }
    return surface.build();
  }

  /** Turns the face of a left-handed element round. */
  private int[] outward(int[] nodes, int element) {
    int last = nodes[nodes.length - 1];
    Point first = domain.node(nodes[0]);
    Point normal = domain.node(nodes[1]).minus(first).cross(domain.node(last).minus(first));
    if (normal.dot(first.minus(domain.centre(element))) < 0) {
      nodes[nodes.length - 1] = nodes[1];
      nodes[1] = last;
    }
    return nodes;
  }

  private static int[] creases(Surface skin) {
    Mesh faces = skin.faces();
    Map<Long, Point> unpaired = new HashMap<>();
    IntStream.Builder creases = IntStream.builder();
    for (int face = 0; face < faces.elementCount(); face++) {
      Point normal = skin.normal(face);
      for (int k = 0, size = faces.cornerCount(face); k < size; k++) {
        int a = faces.node(face, k);
        int b = faces.node(face, (k + 1) % size);
        long edge = (long) Math.min(a, b) * faces.nodeCount() + Math.max(a, b);
        Point other = unpaired.remove(edge);
        if (other == null) {
          unpaired.put(edge, normal);
        } else if (normal.dot(other) < CREASE_COSINE * normal.norm() * other.norm()) {
          creases.add(a).add(b);
        }
      }
    }
    return creases.build().toArray();
  }
}
