package org.lipfield.lipmesh;

import org.lipfield.lib.numerics.IntList;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;
import org.locationtech.jts.triangulate.tri.Tri;

/** A ring of centroids as a JTS polygon. */
final class RingPolygon {
  private final Centroids centroids;
  private final LinearRing shell;

  RingPolygon(Centroids centroids, IntList ring) {
    this.centroids = centroids;
    Coordinate[] closed = new Coordinate[ring.size() + 1];
    for (int k = 0; k < closed.length; k++) {
      closed[k] = centroids.coordinate(ring.get(k % ring.size()));
    }
    shell = new GeometryFactory().createLinearRing(closed);
  }

  /** Tells whether the ring runs counter-clockwise and never touches itself. */
  boolean isValid() {
    return Orientation.isCCW(shell.getCoordinates()) && shell.isSimple();
  }

  /** Adds the triangles of a valid ring to a list, by ear clipping. */
  void triangulate(IntList triangles) {
    for (Tri ear :
        new PolygonTriangulator(shell.getFactory().createPolygon(shell)).getTriangles()) {
      int a = (int) ear.getCoordinate(0).getZ();
      int b = (int) ear.getCoordinate(1).getZ();
      int c = (int) ear.getCoordinate(2).getZ();
      boolean positive = centroids.isPositive(a, b, c);
      Rings.addTriangle(triangles, a, positive ? b : c, positive ? c : b);
    }
  }
}
