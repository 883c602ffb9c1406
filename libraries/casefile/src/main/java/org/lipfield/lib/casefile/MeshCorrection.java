package org.lipfield.lib.casefile;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.law.Material;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.lib.casefile.correction.Layer;
import org.lipfield.lib.casefile.correction.Layers;
import org.lipfield.lib.casefile.correction.SymmetryPlane;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.SolverSettings;
import org.lipfield.lib.text.Numbers;
import org.lipfield.lib.topology.Domain;

/**
 * Finds the length that bounds the slope of damage at each element: l, or under {@code
 * mesh_correction} the length at which a crack through that element dissipates Gc.
 *
 * <p>The far elements of a graded mesh are too coarse for that, and mostly never crack. They get
 * exactly {@link Layer#SHORTEST} of l, by which {@link CrackWarnings} knows them.
 */
final class MeshCorrection {
  private static final String KEY = "mesh_correction";

  /** So many fine elements may be slivers, and hold no crack. */
  private static final int SLIVERS = 20;

  /**
   * What bounds the slope of damage.
   *
   * @param slopeLengths the length at each element
   */
  record Corrected(LipMesh lipMesh, double[] slopeLengths) {}

  private record ZoneLayer(int zone, Layer layer) {}

  private final MaterialTables materials;
  private final List<MaterialDefinition> definitions;
  private final int[] zoneIndex;
  private final Domain domain;
  private final Layers layers;

  private MeshCorrection(MaterialTables materials, int[] zoneIndex, Domain domain, Layers layers) {
    this.materials = materials;
    this.zoneIndex = zoneIndex;
    this.domain = domain;
    this.layers = layers;
    definitions = materials.definitions();
  }

  /**
   * Corrects the zones that ask for it.
   *
   * @throws org.lipfield.api.InputException if a table asks for the correction, and none of its
   *     mesh is fine enough
   */
  static Corrected of(
      Table top,
      MaterialTables materials,
      int[] zoneIndex,
      Domain domain,
      LipMesh lipMesh,
      Hypothesis hypothesis,
      List<Boundary> boundaries,
      SolverSettings solver) {
    List<MaterialDefinition> definitions = materials.definitions();
    double[] lengths =
        Arrays.stream(zoneIndex).mapToDouble(zone -> definitions.get(zone).length()).toArray();
    if (definitions.stream().noneMatch(MeshCorrection::applies)) {
      return new Corrected(lipMesh, lengths);
    }
    Layers layers = new Layers(domain, lipMesh, solver.constraint());
    MeshCorrection correction = new MeshCorrection(materials, zoneIndex, domain, layers);
    correction.shorten(lengths);
    correction.refuseCoarse(top, lengths);
    List<SymmetryPlane> planes = SymmetryPlane.of(domain, hypothesis, boundaries);
    return new Corrected(
        planes.isEmpty() ? lipMesh : correction.mirror(lipMesh, planes, lengths), lengths);
  }

  static boolean applies(MaterialDefinition definition) {
    return definition.corrected() && definition.damages();
  }

  /** Tells whether a slope length is that of an element too coarse to correct. */
  static boolean isCoarse(double slopeLength, double length) {
    return slopeLength == Layer.SHORTEST * length;
  }

  /** Says how large an element is, and how large it may be, given the ratio of the two. */
  static String sizes(Domain domain, int element, double refinement) {
    double size = domain.size(element);
    return "near %s, h is %s and must be below %s"
        .formatted(
            domain.placeOfElement(element), Numbers.brief(size), Numbers.brief(refinement * size));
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
        if (applies(definitions.get(zoneIndex[e]))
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

  /** Judges together the elements that have the key from one table. */
  private void refuseCoarse(Table top, double[] lengths) {
    List<Table> regions = top.tables("region");
    int[] givers =
        IntStream.range(0, definitions.size())
            .map(zone -> zone > 0 && regions.get(zone - 1).has(KEY) ? zone : 0)
            .toArray();
    for (int giver : Arrays.stream(givers).distinct().toArray()) {
      int[] elements = corrected().filter(e -> givers[zoneIndex[e]] == giver).toArray();
      int few = Math.min(SLIVERS, elements.length / 2);
      if (elements.length > 0
          && Arrays.stream(elements).filter(e -> !isCoarse(lengths, e)).count() <= few) {
        int finest =
            Arrays.stream(elements)
                .filter(e -> isCoarse(lengths, e))
                .boxed()
                .min(Comparator.comparingDouble(e -> layers.through(e).thickness()))
                .orElseThrow();
        String part =
            giver == 0 ? "the mesh" : "the region \"" + definitions.get(giver).name() + "\"";
        double refinement = layers.through(finest).refinement(material(finest));
        throw (giver == 0 ? top.table("material") : regions.get(giver - 1))
            .refusal(
                KEY,
                "%s is too coarse for %s: even %s"
                    .formatted(part, KEY, sizes(domain, finest, refinement)),
                "Refine to half of that along the crack, or raise length");
      }
    }
  }

  private IntStream corrected() {
    return IntStream.range(0, zoneIndex.length).filter(e -> applies(definitions.get(zoneIndex[e])));
  }

  private boolean isCoarse(double[] lengths, int element) {
    return isCoarse(lengths[element], material(element).length());
  }

  private Material material(int element) {
    return materials.zones().get(zoneIndex[element]).material();
  }
}
