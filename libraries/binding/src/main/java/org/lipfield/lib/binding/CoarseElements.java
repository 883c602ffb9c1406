package org.lipfield.lib.binding;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.InputException;
import org.lipfield.api.law.Material;
import org.lipfield.lib.binding.correction.Layer;
import org.lipfield.lib.binding.correction.Layers;
import org.lipfield.lib.binding.correction.SymmetryPlane;
import org.lipfield.lib.casefile.MaterialDefinition;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.text.Numbers;

/** The elements of a bound case that are too coarse for {@code mesh_correction}. */
public final class CoarseElements {
  private static final String KEY = "mesh_correction";

  /** So many fine elements may be slivers, and hold no crack. */
  private static final int SLIVERS = 20;

  private final BoundCase bound;
  private @Nullable Layers layers;

  /** Prepares to judge one mesh, on one thread. */
  public CoarseElements(BoundCase bound) {
    this.bound = bound;
  }

  /** Tells whether an element asks for the correction, and is too coarse for it. */
  public boolean contains(int element) {
    return bound.slopeLengths()[element] == Layer.SHORTEST * bound.length(element);
  }

  /** Tells whether the correction makes up for the mirror image of a crack through an element. */
  public boolean correctsMirror(SymmetryPlane plane, int element, Material material) {
    return bound.material(element).correctsMesh()
        && layers()
            .along(plane, element)
            .mirrorShift(material, bound.slopeLengths()[element])
            .isPresent();
  }

  /** Says how large an element is, and how large it may be. */
  public String describe(int element, Material material) {
    double size = bound.domain().size(element);
    double allowed = layers().through(element).refinement(material) * size;
    return "near %s, h is %s and must be below %s"
        .formatted(
            bound.domain().placeOfElement(element), Numbers.brief(size), Numbers.brief(allowed));
  }

  /**
   * Judges together the elements that have the key from one table. Binding leaves this to its
   * caller, who may yet refine the mesh.
   *
   * @throws InputException if a table asks for the correction, and none of its mesh is fine enough
   */
  public void refuseIfNoneIsFine(Materials materials) {
    List<MaterialDefinition> definitions = bound.definition().materials();
    int[] zoneIndex = bound.zoneIndex();
    int[] givers =
        IntStream.range(0, definitions.size())
            .map(zone -> definitions.get(zone).places().has(KEY) ? zone : 0)
            .toArray();
    for (int giver : Arrays.stream(givers).distinct().toArray()) {
      int[] elements =
          IntStream.range(0, zoneIndex.length)
              .filter(e -> givers[zoneIndex[e]] == giver && bound.material(e).correctsMesh())
              .toArray();
      int few = Math.min(SLIVERS, elements.length / 2);
      if (elements.length > 0 && Arrays.stream(elements).filter(e -> !contains(e)).count() <= few) {
        int finest =
            Arrays.stream(elements)
                .filter(this::contains)
                .boxed()
                .min(Comparator.comparingDouble(e -> layers().through(e).thickness()))
                .orElseThrow();
        if (bound.definition().mesh().refinement().isPresent()) {
          double resolution = bound.definition().mesh().refinement().get().resolution();
          double shrinking = layers().through(finest).refinement(materials.of(finest).material());
          throw bound
              .definition()
              .mesh()
              .places()
              .refusal(
                  "resolution",
                  "the resolution is too low for " + KEY + " under this law",
                  "Raise it to "
                      + Numbers.brief(Math.ceil(2 * resolution / shrinking))
                      + ", or take another law");
        }
        String part =
            giver == 0 ? "the mesh" : "the region \"" + definitions.get(giver).name() + "\"";
        throw definitions
            .get(giver)
            .places()
            .refusal(
                KEY,
                "%s is too coarse for %s: even %s"
                    .formatted(part, KEY, describe(finest, materials.of(finest).material())),
                "Refine to half of that along the crack, or raise length");
      }
    }
  }

  private Layers layers() {
    if (layers == null) {
      layers = MeshCorrection.layers(bound);
    }
    return layers;
  }
}
