package org.lipfield.lib.binding;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lipfield.api.InputException;
import org.lipfield.lib.casefile.BoundaryDefinition;
import org.lipfield.lib.casefile.MeshDefinition;
import org.lipfield.lib.casefile.formula.Samples;
import org.lipfield.lib.fem.FacetPoint;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Prescribed;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Facets;
import org.lipfield.lib.topology.Point;

/** The consistent nodal forces ∫ N t dS of a boundary's traction, force and pressure. */
final class SurfaceLoads {
  /** The share of a normal below which a component is round-off. */
  private static final double ALIGNED = 1e-12;

  private final BoundaryDefinition given;
  private final MeshDefinition mesh;
  private final Domain domain;
  private final int[] nodes;
  private final Selector selector;

  /** Prepares the loads on some ascending nodes. */
  SurfaceLoads(
      BoundaryDefinition given,
      MeshDefinition mesh,
      Domain domain,
      Selector selector,
      int[] nodes) {
    this.given = given;
    this.mesh = mesh;
    this.nodes = nodes;
    this.domain = domain;
    this.selector = selector;
  }

  /**
   * Returns, along each axis, a traction or a force on each node for each unit of thickness. A
   * force is spread evenly over the facets, or else over the nodes that count; on a rigid boundary
   * it acts at the centre.
   *
   * @param surfaces told of the facets that it is spread over, if any
   */
  List<Prescribed> ofTraction(Boundary boundary, Consumer<LoadedSurface> surfaces) {
    boolean total = !given.force().isEmpty();
    if (!total && given.traction().isEmpty()) {
      return none();
    }
    LoadedSurface.Kind kind = total ? LoadedSurface.Kind.FORCE : LoadedSurface.Kind.TRACTION;
    String key = kind.key();
    List<int[]> facets = total && boundary.rigid() ? List.of() : facets(key, !total);
    double area = facets.stream().flatMap(this::points).mapToDouble(p -> p.area().norm()).sum();
    Samples samples = new Samples(nodes.length);
    if (area > 0) {
      double share = total ? 1 / (area * mesh.thickness()) : 1;
      facets.forEach(facet -> integrate(facet, point -> share * point.area().norm(), samples));
      surfaces.accept(new LoadedSurface(given.name(), kind, nodes, facets));
    } else if (total) {
      for (int k = 0; k < boundary.counted(); k++) {
        samples.add(domain.node(nodes[k]), k, 1 / (boundary.counted() * mesh.thickness()));
      }
    } else {
      throw noFacets(key);
    }
    return (total ? given.force() : given.traction())
        .stream().map(f -> f.sampled(samples)).toList();
  }

  /** Returns the same of a pressure, which acts along the inward normal. */
  List<Prescribed> ofPressure(Consumer<LoadedSurface> surfaces) {
    if (given.pressure().isEmpty()) {
      return none();
    }
    List<int[]> facets = facets("pressure", true);
    surfaces.accept(new LoadedSurface(given.name(), LoadedSurface.Kind.PRESSURE, nodes, facets));
    List<Samples> samples =
        Stream.generate(() -> new Samples(nodes.length)).limit(domain.dimension()).toList();
    for (int[] facet : facets) {
      double inward = inwardSign(facet);
      IntStream.range(0, domain.dimension())
          .forEach(
              axis ->
                  integrate(
                      facet,
                      point -> {
                        double along = point.area().along(axis);
                        return Math.abs(along) < ALIGNED * point.area().norm() ? 0 : inward * along;
                      },
                      samples.get(axis)));
    }
    return samples.stream().map(given.pressure().get()::sampled).toList();
  }

  private List<Prescribed> none() {
    return Collections.nCopies(domain.dimension(), Prescribed.zero(nodes.length));
  }

  private List<int[]> facets(String key, boolean required) {
    if (selector.isGroupOfElements(given.selection())) {
      throw refusal(
          key,
          "a " + key + " on \"" + given.name() + "\", a group of elements, is not supported",
          "Name a group of "
              + facetNoun()
              + ", or give a force with rigid = true. For weight, use loading.gravity");
    }
    List<int[]> facets = selector.facets(given.selection(), nodes);
    if (required && facets.isEmpty()) {
      throw noFacets(key);
    }
    return facets;
  }

  private void integrate(int[] facet, ToDoubleFunction<FacetPoint> weight, Samples samples) {
    for (FacetPoint point : FacetPoint.of(domain, mesh.hypothesis(), facet)) {
      for (int corner = 0; corner < facet.length; corner++) {
        samples.add(
            point.position(),
            Arrays.binarySearch(nodes, facet[corner]),
            point.values()[corner] * weight.applyAsDouble(point));
      }
    }
  }

  private Stream<FacetPoint> points(int[] facet) {
    return FacetPoint.of(domain, mesh.hypothesis(), facet).stream();
  }

  /** Returns 1 if the normal of a facet's points leads into the body, and else −1. */
  private double inwardSign(int[] facet) {
    Facets.Facet outer =
        domain
            .facets()
            .on(facet)
            .filter(found -> domain.facets().across(found.element(), found.number()) == Facets.NONE)
            .orElseThrow(
                () ->
                    refusal(
                        "pressure",
                        "\""
                            + given.name()
                            + "\" runs inside the body at "
                            + domain.placeOfNode(facet[0])
                            + ", where a pressure has no inward side",
                        "Mesh a slit there, with nodes of its own on each face"));
    Point centre = domain.centre(outer.element());
    return Math.signum(
        points(facet).mapToDouble(p -> p.area().dot(centre.minus(p.position()))).sum());
  }

  private InputException noFacets(String key) {
    return refusal(
        key,
        "\"" + given.name() + "\" has no " + facetNoun() + " for a " + key + " to act on",
        "Select "
            + (domain.dimension() == 2 ? "a line of the outline" : "a part of the surface")
            + ", or give a force");
  }

  private InputException refusal(String key, String problem, String cure) {
    return given.places().refusal(key, problem, cure);
  }

  private String facetNoun() {
    return domain.dimension() == 2 ? "sides" : "faces";
  }
}
