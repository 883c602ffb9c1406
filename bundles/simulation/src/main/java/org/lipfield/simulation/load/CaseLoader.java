package org.lipfield.simulation.load;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.mesh.MeshReader;
import org.lipfield.lib.adaptation.FirstMesh;
import org.lipfield.lib.binding.Binding;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.binding.CoarseElements;
import org.lipfield.lib.binding.LipMeshes;
import org.lipfield.lib.casefile.CaseDefinition;
import org.lipfield.lib.casefile.CaseFile;
import org.lipfield.lib.casefile.ModelLookup;
import org.lipfield.lib.diagnostics.CaseFindings;
import org.lipfield.lib.diagnostics.CutElements;
import org.lipfield.lib.diagnostics.HiddenModels;
import org.lipfield.lib.diagnostics.Locking;
import org.lipfield.lib.diagnostics.ReaderWarnings;
import org.lipfield.lib.meshreading.MeshArrays;
import org.lipfield.lib.meshreading.MeshFiles;
import org.lipfield.lib.providers.InstalledProviders;
import org.lipfield.lib.refinement.RefinableMesh;
import org.lipfield.lib.topology.Domain;

/** Parses a case, reads its mesh, defines the case, binds it, and judges the result. */
public final class CaseLoader {
  private final InstalledProviders providers;
  private final Supplier<String> configuredLaw;
  private final List<String> ofReader = new ArrayList<>();
  private final Map<String, Duration> timings = new LinkedHashMap<>();
  private long lapStart = System.nanoTime();

  /** Prepares to load one case. */
  public CaseLoader(InstalledProviders providers) {
    this.providers = providers;
    configuredLaw = providers.laws().selector(Optional.of(""), swap -> {})::wanted;
  }

  /**
   * Loads a case file, and the mesh that it names.
   *
   * @throws InputException at the first fault in the file, its overrides or its mesh
   */
  public LoadedCase load(Path file, List<String> overrides) {
    CaseFile parsed = CaseFile.read(file, overrides);
    lap("case");
    List<MeshReader> readers = InstalledProviders.all(providers.readers());
    Path meshFile = MeshFile.find(parsed.meshFile(), file, readers);
    return check(parsed, meshFile.toString(), MeshFiles.read(meshFile, readers, ofReader::add));
  }

  /**
   * Loads a case that was built in code.
   *
   * @throws InputException at the first fault in the settings or the mesh
   */
  public LoadedCase load(Mesh mesh, Map<String, ?> settings) {
    CaseFile parsed = CaseFile.of(settings);
    lap("case");
    return check(parsed, MeshArrays.PLACE, MeshArrays.checked(mesh, ofReader::add));
  }

  private LoadedCase check(CaseFile parsed, String source, Mesh mesh) {
    Domain domain = domain(source, mesh);
    lap("mesh");
    CaseFile.Defined defined = parsed.define(source, domain.dimension(), providers);
    CaseDefinition definition = defined.definition();
    Optional<RefinableMesh> refinable = Optional.empty();
    if (definition.mesh().refinement().isPresent()) {
      Locking.refuseRefinement(definition, defined.zones());
      refinable = Optional.of(FirstMesh.of(definition, domain));
      CutElements.warning(mesh).ifPresent(ofReader::add);
      domain = new Domain(refinable.get().mesh());
    }
    BoundCase bound =
        Binding.bind(
            definition,
            domain,
            mesh.nodeCount(),
            defined.zones(),
            each -> lipMesh(each, definition));
    new CoarseElements(bound).refuseIfNoneIsFine(bound.materials(defined.zones()));
    CaseFindings findings = CaseFindings.of(bound, defined.zones());
    List<String> warnings =
        new ArrayList<>(ReaderWarnings.under(definition.hypothesis(), ofReader));
    warnings.addAll(HiddenModels.warnings(definition, new ModelLookup(providers.models())));
    warnings.addAll(findings.warnings());
    lap("case");
    return new LoadedCase(
        bound, refinable, configuredLaw, findings.figures(), List.copyOf(warnings), timings);
  }

  private LipMesh lipMesh(Mesh mesh, CaseDefinition definition) {
    lap("case");
    LipMesh built =
        LipMeshes.builder(definition.solver().constraint(), providers.builders()).build(mesh);
    lap("lip_mesh");
    return built;
  }

  private static Domain domain(String source, Mesh mesh) {
    try {
      if (mesh.dimension() >= 2 && mesh.elementCount() > 0) {
        return new Domain(mesh);
      }
      throw new IllegalArgumentException("it has no surface and no volume");
    } catch (IllegalArgumentException e) {
      throw new InputException(
          source,
          "this is not a plane or solid mesh of linear elements: " + e.getMessage(),
          "Mesh a 2D section or a volume");
    }
  }

  private void lap(String phase) {
    long now = System.nanoTime();
    timings.merge(phase, Duration.ofNanos(now - lapStart), Duration::plus);
    lapStart = now;
  }
}
