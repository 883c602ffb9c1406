package org.lipfield.lib.adaptation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lipfield.api.InputException;
import org.lipfield.lib.casefile.CaseDefinition;
import org.lipfield.lib.casefile.CrackDefinition;
import org.lipfield.lib.casefile.MaterialDefinition;
import org.lipfield.lib.casefile.Refinement;
import org.lipfield.lib.casefile.Selection;
import org.lipfield.lib.refinement.RefinableMesh;
import org.lipfield.lib.refinement.SimplexSize;
import org.lipfield.lib.refinement.TooManyElementsException;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;
import org.lipfield.lib.topology.cracks.PlanePolygon;

/**
 * The mesh that a refining run starts on. It is of simplices, and already resolves what the case
 * draws with no regard to the elements: its initial cracks, and the edges of its boxes. What these
 * pick on it holds for the whole run.
 */
public final class FirstMesh {
  /** The edge of a box is resolved to l, but to no less than this share of the body. */
  private static final double BOX_SHARE = 1.0 / 64;

  /** A corner this near to the edge of a box, as a share of the body, lies on it. */
  private static final double ON_EDGE = 1e-6;

  private final int dimension;
  private final double length;
  private final double finest;
  private final double boxSize;
  private final double tolerance;
  private final List<ToDoubleFunction<Point>> cracks = new ArrayList<>();
  private final List<Selection.Box> regions = new ArrayList<>();
  private final List<Selection.Box> boundaries = new ArrayList<>();

  private FirstMesh(CaseDefinition definition, Domain domain, Refinement settings) {
    dimension = domain.dimension();
    length =
        definition.materials().stream()
            .filter(MaterialDefinition::damages)
            .mapToDouble(MaterialDefinition::length)
            .min()
            .orElseThrow();
    finest = length / settings.resolution();
    boxSize = Math.max(length, BOX_SHARE * domain.extent());
    tolerance = ON_EDGE * domain.extent();
    definition.cracks().forEach(this::add);
    definition.regions().forEach(region -> region.box().ifPresent(regions::add));
    definition.boundaries().forEach(each -> each.selection().box().ifPresent(boundaries::add));
  }

  /**
   * Prepares the mesh of a case that refines.
   *
   * @throws InputException if the mesh cannot be refined, or would be too large at once
   */
  public static RefinableMesh of(CaseDefinition definition, Domain given) {
    Refinement settings = definition.mesh().refinement().orElseThrow();
    FirstMesh first = new FirstMesh(definition, given, settings);
    try {
      RefinableMesh simplices = RefinableMesh.of(given.mesh()).mesh();
      return simplices.refine(first::largest, settings.maxElements()).mesh();
    } catch (TooManyElementsException e) {
      throw definition
          .mesh()
          .places()
          .refusal(
              "resolution",
              "the initial cracks and boxes alone need more than max_elements = "
                  + settings.maxElements()
                  + " elements",
              "Raise max_elements, or lower resolution, or raise length");
    } catch (IllegalArgumentException e) {
      throw new InputException(
          definition.mesh().source(),
          "the mesh cannot be refined: " + e.getMessage(),
          "Repair the mesh, or remove mesh.resolution");
    }
  }

  private void add(CrackDefinition crack) {
    List<Point> points = crack.points();
    if (dimension == 3) {
      cracks.add(new PlanePolygon(points, crack::refusal)::distance);
      return;
    }
    for (int k = 1; k < points.size(); k++) {
      Point from = points.get(k - 1);
      Point to = points.get(k);
      cracks.add(point -> point.distance(from, to));
    }
  }

  private double largest(int parent, double[] corners) {
    SimplexSize simplex = SimplexSize.of(dimension, corners);
    double wanted = Double.POSITIVE_INFINITY;
    for (ToDoubleFunction<Point> crack : cracks) {
      // Damage falls from 1 at a slope of 1/l, and √g rises no faster than the paper's does.
      double away = Math.max(0, crack.applyAsDouble(simplex.centre()) - simplex.size());
      double inBand = Math.max(finest, Math.min(Ridges.SHARE * away, Ridges.FLANK * length));
      wanted = Math.min(wanted, inBand + Demands.GRADING * Math.max(0, away - length));
    }
    // A boundary's narrow range only makes sure of a row of nodes.
    if (regions.stream().anyMatch(box -> straddles(corners, box, 0))
        || boundaries.stream().anyMatch(box -> straddles(corners, box, boxSize / 2))) {
      wanted = Math.min(wanted, boxSize);
    }
    return simplex.largestEdge(wanted);
  }

  /** Tells whether an element meets a box, and reaches past one end of a range above some width. */
  private boolean straddles(double[] corners, Selection.Box box, double width) {
    boolean crosses = false;
    for (int axis = 0; axis < dimension; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double greatest = Double.NEGATIVE_INFINITY;
      for (int k = axis; k < corners.length; k += dimension) {
        least = Math.min(least, corners[k]);
        greatest = Math.max(greatest, corners[k]);
      }
      double from = box.least().along(axis);
      double to = box.greatest().along(axis);
      if (greatest < from - tolerance || least > to + tolerance) {
        return false;
      }
      crosses |=
          to - from > width && (isBetween(from, least, greatest) || isBetween(to, least, greatest));
    }
    return crosses;
  }

  private boolean isBetween(double value, double least, double greatest) {
    return value > least + tolerance && value < greatest - tolerance;
  }
}
