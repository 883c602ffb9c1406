package org.lipfield.lib.binding;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lipfield.api.law.Material;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.lib.binding.correction.Layer;
import org.lipfield.lib.binding.correction.Layers;
import org.lipfield.lib.binding.correction.SymmetryPlane;
import org.lipfield.lib.casefile.CaseDefinition;
import org.lipfield.lib.casefile.MaterialDefinition;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.topology.Domain;

/**
 * Finds the length that bounds the slope of damage at each element: l, or under {@code
 * mesh_correction} the length at which a crack through that element dissipates Gc.
 *
 * <p>The far elements of a graded mesh are too coarse for that, and mostly never crack. They get
 * exactly {@link Layer#SHORTEST} of l, by which {@link CoarseElements} knows them.
 */
final class MeshCorrection {

  /**
   * What bounds the slope of damage.
   *
   * @param slopeLengths the length at each element
   */
  record Corrected(LipMesh lipMesh, double[] slopeLengths) {}

  private record ZoneLayer(int zone, Layer layer) {}

  private final List<MaterialDefinition> definitions;
  private final Materials materials;
  private final int[] zoneIndex;
  private final Layers layers;

  private MeshCorrection(List<MaterialDefinition> definitions, Materials materials, Layers layers) {
    this.definitions = definitions;
    this.materials = materials;
    this.layers = layers;
    zoneIndex = materials.zoneIndex();
  }

  /** Corrects the zones that ask for it. */
  static Corrected of(
      CaseDefinition definition,
      Domain domain,
      Optional<Ancestry> ancestry,
      Materials materials,
      LipMesh lipMesh,
      List<Boundary> boundaries) {
    List<MaterialDefinition> definitions = definition.materials();
    double[] lengths =
        Arrays.stream(materials.zoneIndex())
            .mapToDouble(zone -> definitions.get(zone).length())
            .toArray();
    if (definitions.stream().noneMatch(MaterialDefinition::correctsMesh)) {
      return new Corrected(lipMesh, lengths);
    }
    List<SymmetryPlane> planes = SymmetryPlane.of(domain, definition.hypothesis(), boundaries);
    if (ancestry.isPresent()) {
      lengths = ancestry.get().lineage().inherit(ancestry.get().first().slopeLengths(), 1);
      if (planes.isEmpty()) {
        return new Corrected(lipMesh, lengths);
      }
    }
    Layers layers = layers(definition, domain, ancestry, lipMesh, materials.zoneIndex());
    MeshCorrection correction = new MeshCorrection(definitions, materials, layers);
    if (ancestry.isEmpty()) {
      correction.shorten(lengths);
    }
    return new Corrected(
        planes.isEmpty() ? lipMesh : correction.mirror(lipMesh, planes, lengths), lengths);
  }

  /** Returns the layers that cracks break in a bound case. */
  static Layers layers(BoundCase bound) {
    return layers(
        bound.definition(), bound.domain(), bound.ancestry(), bound.lipMesh(), bound.zoneIndex());
  }

  /**
   * A case that refines has, from the start, the layers of the elements that a ridge will have.
   * Those of the elements as they are would tighten the bound over old damage with each new mesh.
   */
  private static Layers layers(
      CaseDefinition definition,
      Domain domain,
      Optional<Ancestry> ancestry,
      LipMesh lipMesh,
      int[] zoneIndex) {
    if (ancestry.isPresent()) {
      return layers(ancestry.get().first()).inheritedBy(domain, ancestry.get().lineage());
    }
    Layers layers = new Layers(domain, lipMesh, definition.solver().constraint());
    definition
        .mesh()
        .refinement()
        .ifPresent(
            settings ->
                layers.bisectTo(
                    e ->
                        definition.materials().get(zoneIndex[e]).length() / settings.resolution()));
    return layers;
  }

  private void shorten(double[] lengths) {
    Map<ZoneLayer, Double> known = new HashMap<>();
    for (int element : corrected().toArray()) {
      Material material = material(element);
      lengths[element] =
          known.computeIfAbsent(
              new ZoneLayer(zoneIndex[element], layers.through(element)),
              crack ->
                  crack.layer().slopeLength(material).orElse(Layer.SHORTEST * material.length()));
    }
  }

  /**
   * Moves the vertices next to each symmetry plane outward. That steepens only the stair that leads
   * away from the plane; a shorter length would also weaken a crack that crosses it.
   */
  private LipMesh mirror(LipMesh lipMesh, List<SymmetryPlane> planes, double[] lengths) {
    int dimension = lipMesh.dimension();
    double[] coordinates = new double[dimension * lipMesh.vertexCount()];
    Arrays.setAll(coordinates, i -> lipMesh.coordinate(i / dimension, i % dimension));
    Set<List<Integer>> moved = new HashSet<>();
    for (SymmetryPlane plane : planes) {
      for (int e : plane.layer()) {
        if (definitions.get(zoneIndex[e]).correctsMesh()
            && moved.add(List.of(e, plane.axis(), plane.outward()))) {
          coordinates[dimension * e + plane.axis()] +=
              plane.outward()
                  * layers.along(plane, e).mirrorShift(material(e), lengths[e]).orElse(lengths[e]);
        }
      }
    }
    return at(coordinates, lipMesh);
  }

  /** Returns the same simplices on other points. */
  private static LipMesh at(double[] coordinates, LipMesh lipMesh) {
    int count = lipMesh.simplexCount();
    int[] vertices = new int[IntStream.range(0, count).map(lipMesh::simplexSize).sum()];
    for (int simplex = 0, next = 0; simplex < count; simplex++) {
      for (int corner = 0; corner < lipMesh.simplexSize(simplex); corner++) {
        vertices[next++] = lipMesh.vertex(simplex, corner);
      }
    }
    double[] measures =
        IntStream.range(0, lipMesh.vertexCount()).mapToDouble(lipMesh::measure).toArray();
    if (lipMesh.hasOnlyLinks()) {
      return LipMesh.ofLinks(lipMesh.dimension(), coordinates, measures, vertices);
    }
    int[] offsets = new int[count + 1];
    Arrays.setAll(offsets, k -> k == 0 ? 0 : offsets[k - 1] + lipMesh.simplexSize(k - 1));
    return LipMesh.of(lipMesh.dimension(), coordinates, measures, offsets, vertices);
  }

  private IntStream corrected() {
    return IntStream.range(0, zoneIndex.length)
        .filter(e -> definitions.get(zoneIndex[e]).correctsMesh());
  }

  private Material material(int element) {
    return materials.of(element).material();
  }
}
