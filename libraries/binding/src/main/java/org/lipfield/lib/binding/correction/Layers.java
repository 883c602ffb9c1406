package org.lipfield.lib.binding.correction;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.model.Constraint;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.refinement.Lineage;
import org.lipfield.lib.refinement.SimplexSize;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Shape;
import org.lipfield.lib.topology.Shapes;

/**
 * The {@link Layer} that a crack would break at each element.
 *
 * <p>It scales with the element's depth, which is its volume over its median facet. That is the
 * side of a square or a cube, and half the height of a triangle, and does not change with the
 * thickness of an extruded mesh. It lies between the layer along a lattice of that shape and the
 * layer in a mesh with no rows, according to the {@link Disorder}. docs/meshing.md says how the two
 * were measured.
 */
public final class Layers {
  /** Layers are rounded to this ratio, so that a large mesh has few different ones. */
  private static final double GRAIN = 0.005;

  /** The layers of elements whose depth is 1. */
  private record Range(Layer lattice, Layer disordered) {
    double at(double disorder, ToDoubleFunction<Layer> part) {
      // Slight disorder costs little, since a crack seeks out the rows that are left.
      double share = disorder * disorder;
      return (1 - share) * part.applyAsDouble(lattice) + share * part.applyAsDouble(disordered);
    }
  }

  private final Domain domain;
  private final Constraint constraint;
  private final double[] thicknesses;
  private final double[] stairs;
  private final double[] steepnesses;

  /** Measures a mesh. One that is too thin for triangles has links, whatever was asked for. */
  public Layers(Domain domain, LipMesh lipMesh, Constraint asked) {
    this.domain = domain;
    constraint = lipMesh.hasOnlyLinks() ? Constraint.NEIGHBOURS : asked;
    double[] volumes = Shapes.measures(domain.mesh());
    double[] depths = ofElements(e -> volumes[e] / medianFacet(e));
    double[] atCorners = meanOfCorners(Disorder.of(domain));
    double[] disorder = smoothed(e -> atCorners[e]);
    Arrays.setAll(disorder, e -> Math.min(1, disorder[e]));
    thicknesses = smoothed(e -> depths[e] * range(e).at(disorder[e], Layer::thickness));
    stairs = smoothed(e -> depths[e] * range(e).at(disorder[e], Layer::stair));
    steepnesses = smoothed(e -> range(e).at(disorder[e], Layer::steepness));
  }

  private Layers(Layers coarse, Domain domain, Lineage lineage) {
    this.domain = domain;
    constraint = coarse.constraint;
    thicknesses = lineage.inherit(coarse.thicknesses, 1);
    stairs = lineage.inherit(coarse.stairs, 1);
    steepnesses = lineage.inherit(coarse.steepnesses, 1);
  }

  /**
   * Gives each simplex that is above a wanted size the layer of its descendants at that size. They
   * count as regular simplices of their volume, in full disorder.
   */
  public void bisectTo(IntToDoubleFunction wanted) {
    double depthOfRegular = domain.dimension() == 2 ? Math.sqrt(3) / 4 : Math.sqrt(6) / 9;
    for (int e = 0; e < thicknesses.length; e++) {
      SimplexSize simplex = SimplexSize.of(domain.mesh(), e);
      double edge = simplex.bisectedTo(wanted.applyAsDouble(e));
      if (edge < simplex.regularEdge()) {
        Layer unit = range(e).disordered();
        thicknesses[e] = depthOfRegular * edge * unit.thickness();
        stairs[e] = depthOfRegular * edge * unit.stair();
        steepnesses[e] = unit.steepness();
      }
    }
  }

  /** Returns the layers of a finer mesh, in which each element has its ancestor's. */
  public Layers inheritedBy(Domain finer, Lineage lineage) {
    return new Layers(this, finer, lineage);
  }

  /** Returns the layer of a crack through an element. */
  public Layer through(int element) {
    return new Layer(
        rounded(thicknesses[element]), rounded(stairs[element]), rounded(steepnesses[element]));
  }

  /** Returns the layer of a crack along a plane, at one of the elements that touch it. */
  public Layer along(SymmetryPlane plane, int element) {
    Layer inside = through(element);
    double height = plane.rowHeight(domain, element);
    double stair = height * inside.stair() / inside.thickness();
    return new Layer(rounded(height), rounded(stair), inside.steepness());
  }

  private Range range(int element) {
    return switch (Shape.of(domain.mesh(), element)) {
      case TRIANGLE ->
          switch (constraint) {
            case TRIANGLE -> new Range(new Layer(2, 1.2, 0.99), new Layer(2.3, 1.05, 0.99));
            case EDGE -> new Range(new Layer(2, 1.2, 1.09), new Layer(2.3, 1.05, 1.09));
            case NEIGHBOURS -> new Range(new Layer(2, 1.48, 1), new Layer(2.3, 1.3, 1));
          };
      case SEGMENT, QUADRILATERAL, HEXAHEDRON ->
          switch (constraint) {
            case TRIANGLE -> new Range(new Layer(1, 1, 1), new Layer(1.2, 0.6, 0.99));
            case EDGE -> new Range(new Layer(1, 1, 1), new Layer(1.2, 0.6, 1.15));
            case NEIGHBOURS -> new Range(new Layer(1, 1, 1), new Layer(1.3, 0.8, 1.02));
          };
      case WEDGE -> new Range(new Layer(2, 1.2, 1), new Layer(2.3, 1.1, 1));
      case TETRAHEDRON -> new Range(new Layer(3.6, 2.2, 1), new Layer(3.8, 1.8, 0.98));
      case PYRAMID -> new Range(new Layer(1.8, 1.15, 1), new Layer(2.5, 1.1, 0.98));
    };
  }

  private double medianFacet(int element) {
    double[] areas = new double[domain.facets().count(element)];
    Arrays.setAll(
        areas, facet -> Disorder.areaVector(domain, domain.facets().nodes(element, facet)).norm());
    Arrays.sort(areas);
    return (areas[areas.length / 2] + areas[(areas.length - 1) / 2]) / 2;
  }

  /**
   * Averages over the elements that share a node. A constraint takes the shortest length of its
   * elements, so scatter among them would correct too much.
   */
  private double[] smoothed(IntToDoubleFunction value) {
    double[] values = ofElements(value);
    Incidence elementsAt = domain.facets().incidence();
    double[] atNodes = new double[domain.mesh().nodeCount()];
    for (int node = 0; node < atNodes.length; node++) {
      for (int k = elementsAt.start(node); k < elementsAt.end(node); k++) {
        atNodes[node] +=
            values[elementsAt.cell(k)] / (elementsAt.end(node) - elementsAt.start(node));
      }
    }
    return meanOfCorners(atNodes);
  }

  private double[] meanOfCorners(double[] atNodes) {
    Mesh mesh = domain.mesh();
    return ofElements(
        element -> {
          double sum = 0;
          for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
            sum += atNodes[mesh.node(element, corner)];
          }
          return sum / mesh.cornerCount(element);
        });
  }

  private double[] ofElements(IntToDoubleFunction value) {
    double[] values = new double[domain.mesh().elementCount()];
    Arrays.setAll(values, value);
    return values;
  }

  private static double rounded(double value) {
    return StrictMath.exp(GRAIN * Math.rint(StrictMath.log(value) / GRAIN));
  }
}
