package org.lipfield.lib.binding;

import java.util.List;
import java.util.Optional;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.casefile.CaseDefinition;
import org.lipfield.lib.casefile.MaterialDefinition;
import org.lipfield.lib.fem.StableStep;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.Loads;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.model.SolverSettings;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.topology.Domain;

/**
 * A definition on one mesh. It holds no law, so it keeps no provider's classes alive. The arrays
 * are never changed.
 *
 * @param ancestry where the mesh comes from, if it was refined during a run
 * @param lipMesh joins only elements that can damage
 * @param slopeLengths the length that bounds the slope at each element: l, less any mesh correction
 * @param zoneIndex the position of each element's material in those of the definition
 * @param loadedSurfaces where each traction, force and pressure acts
 * @param cracked the elements that initial cracks cut, unless the mesh was refined
 * @param stableStep the longest stable time step, in dynamics, unless the mesh was refined
 */
public record BoundCase(
    CaseDefinition definition,
    Domain domain,
    Optional<Ancestry> ancestry,
    LipMesh lipMesh,
    double[] slopeLengths,
    int[] zoneIndex,
    Loads loads,
    List<LoadedSurface> loadedSurfaces,
    int[] cracked,
    Loading loading,
    Optional<StableStep> stableStep) {

  /** Returns the mesh. */
  public Mesh mesh() {
    return domain.mesh();
  }

  /** Returns what body the mesh stands for. */
  public Hypothesis hypothesis() {
    return definition.hypothesis();
  }

  /** Returns the {@code [solver]} table. */
  public SolverSettings solver() {
    return definition.solver();
  }

  /** Returns the boundaries. */
  public List<Boundary> boundaries() {
    return loads.boundaries();
  }

  /** Returns the material of an element, as the case gives it. */
  public MaterialDefinition material(int element) {
    return definition.materials().get(zoneIndex[element]);
  }

  /** Returns l at an element. */
  public double length(int element) {
    return material(element).length();
  }

  /** Returns what each element is made of, given a zone for each material of the definition. */
  public Materials materials(List<Zone> zones) {
    return new Materials(zones, zoneIndex);
  }

  /** Returns what the solver needs. */
  public Model model(List<Zone> zones, double[] initialDamage) {
    return new Model(
        mesh(),
        lipMesh,
        slopeLengths,
        hypothesis(),
        definition.mesh().thickness(),
        definition.mesh().bBar(),
        materials(zones),
        loads,
        initialDamage,
        List.of());
  }

  BoundCase with(StableStep stable) {
    return new BoundCase(
        definition,
        domain,
        ancestry,
        lipMesh,
        slopeLengths,
        zoneIndex,
        loads,
        loadedSurfaces,
        cracked,
        loading,
        Optional.of(stable));
  }
}
