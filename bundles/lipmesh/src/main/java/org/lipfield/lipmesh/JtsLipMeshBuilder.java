package org.lipfield.lipmesh;

import org.lipfield.api.Services;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.topology.Shapes;
import org.lipfield.lib.topology.Sides;
import org.osgi.service.component.annotations.Component;

/**
 * Joins the centroids of triangles and quadrilaterals (arXiv 2111.04771, section 4).
 *
 * <p>The paper triangulates the centroids within the body. JTS cannot constrain a triangulation
 * that has interior points, and a body with a slit is no valid polygon. So we triangulate the ring
 * of centroids round each interior node, and then flip the edges to Delaunay. That takes linear
 * time, and crosses no hole or slit since it follows the connectivity.
 *
 * <p>Corner elements and ligaments one element wide lie in no ring. They are tied by links, which
 * follow the triangles in the result. The result does not depend on the unit of length.
 *
 * <p>Delaunay tetrahedra have slivers, which would lock the field. So a solid gets the links of
 * {@link NeighbourLipMeshBuilder}, and the best-ranked builder serves every mesh.
 */
@Component(property = Services.NAME + "=jts")
public final class JtsLipMeshBuilder implements LipMeshBuilder {
  @Override
  public LipMesh build(Mesh mesh) {
    if (mesh.dimension() == 3) {
      return new NeighbourLipMeshBuilder().build(mesh);
    }
    Sides sides = Sides.of(mesh);
    double[] areas = Shapes.measures(mesh);
    for (int element = 0; element < areas.length; element++) {
      if (!(areas[element] > 0)) {
        throw new IllegalArgumentException("element " + element + " has no area");
      }
    }
    double[] coordinates = Shapes.centroids(mesh);
    Centroids centroids = new Centroids(coordinates);
    Rings rings = new Rings(mesh, sides, centroids);
    IntList links = rings.links();
    int[] triangles = new DelaunayFlips(centroids, rings.triangles()).flipAll();
    IntList vertices = withoutFlat(triangles, centroids, links);

    int triangleCount = vertices.size() / 3;
    int[] offsets = new int[triangleCount + links.size() / 2 + 1];
    for (int simplex = 1; simplex < offsets.length; simplex++) {
      offsets[simplex] = offsets[simplex - 1] + (simplex <= triangleCount ? 3 : 2);
    }
    for (int k = 0; k < links.size(); k++) {
      vertices.add(links.get(k));
    }
    return LipMesh.of(2, coordinates, areas, offsets, vertices.toArray());
  }

  /**
   * Returns three vertices for each triangle that has a gradient. A flat one can remain only
   * against the outline, and links along its two short sides take its place.
   */
  private static IntList withoutFlat(int[] triangles, Centroids centroids, IntList links) {
    IntList vertices = new IntList();
    for (int at = 0; at < triangles.length; at += Sides.STRIDE) {
      boolean sound = centroids.isSound(triangles[at], triangles[at + 1], triangles[at + 2]);
      for (int k = 0; k < 3; k++) {
        int a = triangles[at + k];
        int b = triangles[at + (k + 1) % 3];
        int c = triangles[at + (k + 2) % 3];
        if (sound) {
          vertices.add(a);
        } else if (centroids.distanceSquared(a, b) < centroids.longestSquared(a, b, c)) {
          links.add(a);
          links.add(b);
        }
      }
    }
    return vertices;
  }
}
