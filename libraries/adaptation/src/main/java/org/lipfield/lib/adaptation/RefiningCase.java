package org.lipfield.lib.adaptation;

import java.util.List;
import java.util.Optional;
import org.lipfield.api.SolveException;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.lib.analysis.Adaptation;
import org.lipfield.lib.binding.Ancestry;
import org.lipfield.lib.binding.Binding;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.binding.StressError;
import org.lipfield.lib.casefile.Refinement;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.refinement.ElasticError;
import org.lipfield.lib.refinement.Lineage;
import org.lipfield.lib.refinement.RefinableMesh;
import org.lipfield.lib.refinement.TooManyElementsException;
import org.lipfield.lib.topology.Domain;

/**
 * A case whose mesh follows its crack. The mesh is changed when {@link Ridges}, {@link Notches} or
 * the {@link FarField} need it, and each then asks for a little more, so that one mesh lasts.
 */
public final class RefiningCase implements Adaptation {
  /** The error in energy of the sound material, at a resolution of 1: so it is 1% at 5. */
  private static final double ERROR = 0.25;

  private final BoundCase first;
  private final Refinement settings;
  private final LipMeshBuilder builder;
  private RefinedMesh mesh;
  private Level level;
  private double peakEnergy;

  /** The case on one mesh, with what is measured once for it. */
  private record Level(BoundCase bound, Elements elements, LeastSizes least, StressError error) {
    static Level of(BoundCase bound, Refinement settings) {
      Elements elements = new Elements(bound.domain());
      return new Level(
          bound,
          elements,
          new LeastSizes(bound, elements, settings.resolution()),
          new StressError(bound));
    }
  }

  /**
   * Goes on from a mesh.
   *
   * @param first the case on its {@link FirstMesh}
   * @param zones the materials as they are now
   */
  public RefiningCase(BoundCase first, RefinedMesh mesh, List<Zone> zones, LipMeshBuilder builder) {
    this.first = first;
    this.mesh = mesh;
    this.builder = builder;
    settings = first.definition().mesh().refinement().orElseThrow();
    level = Level.of(mesh.lineage().changed() ? bind(mesh, zones) : first, settings);
  }

  /** Returns the case on the present mesh. */
  public BoundCase bound() {
    return level.bound();
  }

  /** Returns the present mesh. */
  public RefinedMesh mesh() {
    return mesh;
  }

  /** Takes the most elastic energy of any step so far. Errors are judged against it. */
  public void setPeakEnergy(double energy) {
    peakEnergy = energy;
  }

  @Override
  public Optional<Remeshing> review(Survey survey) {
    Ridges ridges = new Ridges(level.elements(), settings.resolution(), survey);
    boolean resolved = ridges.areResolved();
    if (resolved && !survey.whole() && survey.fields().isEmpty()) {
      return Optional.empty();
    }
    Notches notches = new Notches(level.elements(), survey, level.least()::atNotch);
    Optional<FarField> far = farField(survey);
    if (resolved && notches.areResolved() && far.map(FarField::isResolved).orElse(true)) {
      return Optional.empty();
    }
    Demands demands = new Demands(level.elements());
    ridges.demand(demands);
    notches.demand(demands);
    far.ifPresent(field -> field.demand(demands));
    return refine(demands, survey);
  }

  private Optional<FarField> farField(Survey survey) {
    return survey
        .fields()
        .map(
            fields -> {
              ElasticError.Estimate estimate =
                  level.error().estimate(survey.materials(), survey.damage(), fields);
              double share = ERROR / (settings.resolution() * settings.resolution());
              double energy = level.error().reference(survey.materials(), fields, peakEnergy);
              return new FarField(level.elements(), estimate, level.least(), share * energy);
            });
  }

  private Optional<Remeshing> refine(Demands demands, Survey survey) {
    RefinableMesh.Refined refined;
    try {
      refined = mesh.mesh().refine(demands.spread(), settings.maxElements());
    } catch (TooManyElementsException e) {
      throw new SolveException(
          "the mesh would need more than mesh.max_elements = "
              + settings.maxElements()
              + " elements. Raise that, or start anew with a lower mesh.resolution or a greater length.");
    }
    if (!refined.lineage().changed()) {
      return Optional.empty();
    }
    Lineage lineage = mesh.lineage().then(refined.lineage());
    mesh =
        new RefinedMesh(Loosening.of(level.bound(), refined, lineage.parents(), survey), lineage);
    List<Zone> zones = survey.materials().zones();
    level = Level.of(bind(mesh, zones), settings);
    double[] unused = new double[level.elements().count()];
    return Optional.of(new Remeshing(level.bound().model(zones, unused), refined.lineage()));
  }

  private BoundCase bind(RefinedMesh finer, List<Zone> zones) {
    return Binding.bind(
        new Ancestry(first, finer.lineage()), new Domain(finer.mesh().mesh()), zones, builder);
  }
}
