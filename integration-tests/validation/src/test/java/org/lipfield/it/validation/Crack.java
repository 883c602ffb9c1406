package org.lipfield.it.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.lipfield.it.validation.DamageField.Spot;

/** Broken elements that hang together. */
record Crack(List<Spot> spots) {
  /** Groups elements so that each lies within {@code gap} of another of its crack. */
  static List<Crack> among(List<Spot> broken, double gap) {
    List<Spot> left = new ArrayList<>(broken);
    List<Crack> cracks = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Spot> members = new ArrayList<>(List.of(left.remove(0)));
      for (int next = 0; next < members.size(); next++) {
        Spot member = members.get(next);
        Predicate<Spot> near = spot -> spot.distance(member.x(), member.y()) <= gap;
        left.stream().filter(near).forEach(members::add);
        left.removeIf(near);
      }
      cracks.add(new Crack(members));
    }
    return cracks;
  }

  /** Returns the element with the most of some quantity. */
  Spot extreme(ToDoubleFunction<Spot> quantity) {
    return Collections.max(spots, Comparator.comparingDouble(quantity));
  }

  /** Returns the mean of a quantity over the elements in some part. */
  double mean(ToDoubleFunction<Spot> quantity, Predicate<Spot> part) {
    return spots.stream().filter(part).mapToDouble(quantity).average().orElseThrow();
  }

  /** Returns the distance from a point to the nearest element. */
  double distance(double x, double y) {
    return extreme(spot -> -spot.distance(x, y)).distance(x, y);
  }
}
