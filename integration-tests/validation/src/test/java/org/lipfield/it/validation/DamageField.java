package org.lipfield.it.validation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Shapes;

/** The damage of each element, and where it lies. */
final class DamageField {
  /** From this damage on, an element is part of a crack, as it is for {@code crack_length}. */
  private static final double BROKEN = 0.95;

  /** An element. Its position is that of its centroid, seen along z. */
  record Spot(int element, double x, double y, double damage) {
    boolean broken() {
      return damage >= BROKEN;
    }

    double distance(double otherX, double otherY) {
      return Math.hypot(x - otherX, y - otherY);
    }
  }

  /** The stretch of a horizontal line that lies in an element. */
  record Chord(Spot spot, double from, double to) {
    double length() {
      return to - from;
    }

    double middle() {
      return (from + to) / 2;
    }
  }

  private final Mesh mesh;
  private final List<Spot> spots;

  DamageField(Mesh mesh, double[] damage) {
    this.mesh = mesh;
    double[] centroids = Shapes.centroids(mesh);
    int axes = mesh.dimension();
    spots =
        IntStream.range(0, damage.length)
            .mapToObj(e -> new Spot(e, centroids[axes * e], centroids[axes * e + 1], damage[e]))
            .toList();
  }

  Stream<Spot> spots() {
    return spots.stream();
  }

  List<Spot> broken() {
    return spots().filter(Spot::broken).toList();
  }

  /** Returns the elements that the line at a height crosses, from left to right. */
  List<Chord> cut(double y) {
    return spots()
        .flatMap(spot -> chord(spot, y).stream())
        .sorted(Comparator.comparingDouble(Chord::from))
        .toList();
  }

  private Optional<Chord> chord(Spot spot, double y) {
    double from = Double.POSITIVE_INFINITY;
    double to = Double.NEGATIVE_INFINITY;
    int corners = mesh.cornerCount(spot.element());
    for (int corner = 0; corner < corners; corner++) {
      int start = mesh.node(spot.element(), corner);
      int end = mesh.node(spot.element(), (corner + 1) % corners);
      double startY = mesh.coordinate(start, 1);
      double endY = mesh.coordinate(end, 1);
      if ((startY < y) != (endY < y)) {
        double share = (y - startY) / (endY - startY);
        double x = (1 - share) * mesh.coordinate(start, 0) + share * mesh.coordinate(end, 0);
        from = Math.min(from, x);
        to = Math.max(to, x);
      }
    }
    return from < to ? Optional.of(new Chord(spot, from, to)) : Optional.empty();
  }
}
