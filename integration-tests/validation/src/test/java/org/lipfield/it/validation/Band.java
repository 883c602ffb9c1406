package org.lipfield.it.validation;

import java.util.List;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.it.validation.DamageField.Chord;

/** A vertical crack, as a horizontal line through it sees it. */
record Band(List<Chord> chords) {
  /** Returns the middle of the broken stretch. */
  double centre() {
    List<Chord> broken = chords.stream().filter(chord -> chord.spot().damage() == 1).toList();
    return (broken.get(0).from() + broken.get(broken.size() - 1).to()) / 2;
  }

  /** Returns the length of the line on which damage is above 0. */
  double width() {
    return chords.stream()
        .filter(chord -> chord.spot().damage() > 0)
        .mapToDouble(Chord::length)
        .sum();
  }

  /** Returns the integral of damage along the line, which is l for the wedge. */
  double area() {
    return chords.stream().mapToDouble(chord -> chord.spot().damage() * chord.length()).sum();
  }

  /** Returns the damage at a distance to the right of the centre. */
  double damageAt(double offset) {
    double x = centre() + offset;
    return chords.stream()
        .filter(chord -> x <= chord.to())
        .findFirst()
        .orElseThrow()
        .spot()
        .damage();
  }

  /** Returns the mean slope of the two flanks, each from its first element to its last. */
  double slope() {
    double centre = centre();
    double slope = 0;
    for (int side : new int[] {-1, 1}) {
      List<DamageField.Spot> flank =
          chords.stream()
              .filter(chord -> side * (chord.middle() - centre) > 0)
              .map(Chord::spot)
              .filter(spot -> spot.damage() > 0 && spot.damage() < 1)
              .toList();
      DamageField.Spot first = flank.get(0);
      DamageField.Spot last = flank.get(flank.size() - 1);
      slope += Math.abs((last.damage() - first.damage()) / (last.x() - first.x())) / 2;
    }
    return slope;
  }

  /** Returns the largest difference of a nodal field between two corners of one element. */
  double jump(Mesh mesh, double[] field) {
    double jump = 0;
    for (Chord chord : chords) {
      int element = chord.spot().element();
      var corners =
          IntStream.range(0, mesh.cornerCount(element))
              .mapToDouble(corner -> field[mesh.node(element, corner)])
              .summaryStatistics();
      jump = Math.max(jump, corners.getMax() - corners.getMin());
    }
    return jump;
  }
}
