package org.lipfield.lib.binding;

import java.util.List;
import java.util.Optional;
import org.lipfield.api.InputException;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.lib.casefile.CaseDefinition;
import org.lipfield.lib.casefile.MeshDefinition;
import org.lipfield.lib.fem.AxisOfRevolution;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.Loads;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.text.Numbers;
import org.lipfield.lib.topology.Domain;

/**
 * Puts a definition on a mesh. It reads no file, makes no law, warns of nothing and changes none of
 * its arguments, so a run may bind again whenever its mesh changes.
 */
public final class Binding {
  private Binding() {}

  /**
   * Returns the case on a mesh.
   *
   * @param givenNodes how many nodes the mesh had as it was given, before any refinement
   * @param zones each material of the definition, with the law and the model that it has now
   * @param builder makes the Lip-mesh, as {@link LipMeshes#builder} chooses it
   * @throws InputException at the first thing in the case that does not fit the mesh
   * @throws IllegalArgumentException if the case was defined for another dimension
   */
  public static BoundCase bind(
      CaseDefinition definition,
      Domain domain,
      int givenNodes,
      List<Zone> zones,
      LipMeshBuilder builder) {
    requireFit(definition.mesh(), domain);
    return bind(definition, domain, givenNodes, Optional.empty(), zones, builder);
  }

  /** Returns the case on a refinement of the mesh that it started on. */
  public static BoundCase bind(
      Ancestry ancestry, Domain domain, List<Zone> zones, LipMeshBuilder builder) {
    BoundCase first = ancestry.first();
    return bind(
        first.definition(),
        domain,
        first.mesh().nodeCount(),
        Optional.of(ancestry),
        zones,
        builder);
  }

  private static BoundCase bind(
      CaseDefinition definition,
      Domain domain,
      int givenNodes,
      Optional<Ancestry> ancestry,
      List<Zone> zones,
      LipMeshBuilder builder) {
    Selector selector = new Selector(domain, givenNodes, ancestry);
    Loading loading = Dynamics.withInitialVelocity(definition.loading(), domain);
    int[] zoneIndex =
        ancestry
            .map(Ancestry::zoneIndex)
            .orElseGet(() -> Regions.assign(definition.regions(), selector, domain));
    Materials materials = new Materials(zones, zoneIndex);
    LoadBinding loadBinding = new LoadBinding(definition, domain, materials);
    Boundaries boundaries = new Boundaries(definition, domain, selector);
    Loads loads = loadBinding.bind(loading, boundaries);
    int[] cracked =
        ancestry.isPresent() ? new int[0] : InitialCracks.cut(definition, domain, zoneIndex);
    LipMesh damageable =
        Regions.restrict(
            LipMeshes.build(definition.mesh(), domain.mesh(), builder),
            element -> materials.of(element).damages());
    MeshCorrection.Corrected corrected =
        MeshCorrection.of(definition, domain, ancestry, materials, damageable, loads.boundaries());
    BoundCase bound =
        new BoundCase(
            definition,
            domain,
            ancestry,
            corrected.lipMesh(),
            corrected.slopeLengths(),
            zoneIndex,
            loads,
            boundaries.loadedSurfaces(),
            cracked,
            loading,
            Optional.empty());
    return loading instanceof Loading.Dynamic dynamic && ancestry.isEmpty()
        ? bound.with(Dynamics.stableStep(bound, dynamic, zones))
        : bound;
  }

  private static void requireFit(MeshDefinition body, Domain domain) {
    if (body.hypothesis().dimension() != domain.dimension()) {
      throw new IllegalArgumentException(
          "a case in "
              + body.hypothesis()
              + " does not fit a mesh of dimension "
              + domain.dimension());
    } else if (body.hypothesis() == Hypothesis.AXISYMMETRIC
        && domain.least(0) < -AxisOfRevolution.reach(domain.mesh())) {
      throw body.places()
          .refusal(
              "hypothesis",
              "x is the radius of an axisymmetric body, but the mesh reaches x = "
                  + Numbers.brief(domain.least(0)),
              "Mesh the half of the section with x of 0 or more; the axis is y");
    }
  }
}
