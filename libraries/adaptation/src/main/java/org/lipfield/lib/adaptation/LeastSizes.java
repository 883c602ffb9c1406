package org.lipfield.lib.adaptation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.binding.Grips;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Facets;
import org.lipfield.lib.topology.Point;

/**
 * The size below which stress alone refines no element. Damage may ask for less.
 *
 * <p>The stress at a point load or at the end of a clamp has no limit, and belongs to the model and
 * not to the specimen. Chasing it would start a crack there. The front of a wave has no width to
 * resolve either, and small elements shorten every time step. But a notch must not start its crack
 * late, so on a free surface its elements may be as small as in statics.
 */
final class LeastSizes implements IntToDoubleFunction {
  /** Elements at a grip keep this share of the body's thinnest extent, as a real grip might. */
  private static final double GRIP = 1.0 / 12;

  private final double[] sizes;
  private final double[] atNotches;

  LeastSizes(BoundCase bound, Elements elements, double resolution) {
    sizes = new double[elements.count()];
    boolean moving = bound.loading() instanceof Loading.Dynamic;
    Arrays.setAll(sizes, e -> bound.length(e) / (moving ? 1 : resolution));
    atNotches = sizes.clone();
    if (moving) {
      Arrays.stream(onFreeSurface(bound)).forEach(e -> atNotches[e] /= resolution);
    }
    Domain domain = bound.domain();
    double grip = GRIP * width(domain);
    // The edge of a clamped part of the body is as jagged as the first mesh.
    BitSet held = Grips.heldElements(bound);
    BitSet nodes = Grips.singularNodes(bound);
    for (int e = held.nextSetBit(0); e >= 0; e = held.nextSetBit(e + 1)) {
      for (int facet = 0; facet <= domain.dimension(); facet++) {
        int other = domain.facets().across(e, facet);
        if (other != Facets.NONE && !held.get(other)) {
          Arrays.stream(domain.facets().nodes(e, facet)).forEach(nodes::set);
        }
      }
    }
    IndexSet near = new IndexSet(sizes.length);
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      Point at = domain.node(node);
      domain.facets().incidence().collect(node, near);
      domain.flood(near, e -> elements.centre(e).distance(at) < grip);
      for (int element : near.drain()) {
        sizes[element] = Math.max(sizes[element], grip);
        atNotches[element] = Math.max(atNotches[element], grip);
      }
    }
  }

  @Override
  public double applyAsDouble(int element) {
    return sizes[element];
  }

  /** Returns the least size of an element in which {@link Notches} may hide. */
  double atNotch(int element) {
    return atNotches[element];
  }

  /** Returns the elements that have a node on the surface, where nothing drives it. */
  private static int[] onFreeSurface(BoundCase bound) {
    Facets facets = bound.domain().facets();
    BitSet free = new BitSet();
    for (Facets.Facet facet : facets.boundary()) {
      Arrays.stream(facets.nodes(facet.element(), facet.number())).forEach(free::set);
    }
    bound.boundaries().stream()
        .filter(boundary -> boundary.moves() || boundary.pushes())
        .forEach(boundary -> Arrays.stream(boundary.nodes()).forEach(free::clear));
    IndexSet touching = new IndexSet(bound.mesh().elementCount());
    free.stream().forEach(node -> facets.incidence().collect(node, touching));
    return touching.drain();
  }

  /** Returns the second greatest extent, which for a slab is not its thickness. */
  private static double width(Domain domain) {
    double[] extents = new double[3];
    Arrays.setAll(extents, axis -> domain.greatest(axis) - domain.least(axis));
    Arrays.sort(extents);
    return extents[1];
  }
}
