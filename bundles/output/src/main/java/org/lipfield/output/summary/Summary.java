package org.lipfield.output.summary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.lipfield.api.Swap;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.Outcome;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** What was run and how it ended, as a tree for {@link Json}. */
public final class Summary {
  private Summary() {}

  /** Returns the content of {@code summary.json}, given the mesh of the last saved step. */
  public static Map<String, Object> of(Analysis analysis, Outcome outcome, Mesh last) {
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("status", outcome.status().name().toLowerCase(Locale.ROOT));
    summary.put("message", outcome.message());
    summary.put("steps", outcome.history().size());
    summary.put("warnings", outcome.warnings());
    summary.put("case_file", analysis.file().toString());
    summary.put("case", analysis.settings());
    summary.put("derived", outcome.derived().orElse(analysis.derived()));
    summary.put("mesh", size(last));
    if (last.elementCount() != analysis.mesh().elementCount()) {
      summary.put("initial_mesh", size(analysis.mesh()));
    }
    ElasticError.of(analysis, outcome.history())
        .ifPresent(error -> summary.put("elastic_error", error));
    summary.put("versions", versions());
    summary.put("providers", outcome.providers());
    summary.put("swaps", swaps(outcome));
    Map<String, Double> seconds = new LinkedHashMap<>();
    outcome.timings().forEach((phase, time) -> seconds.put(phase, time.toMillis() / 1e3));
    summary.put("timings", seconds);
    return summary;
  }

  private static Map<String, Integer> size(Mesh mesh) {
    return Map.of("nodes", mesh.nodeCount(), "elements", mesh.elementCount());
  }

  private static List<Object> swaps(Outcome outcome) {
    List<Object> swaps = new ArrayList<>();
    for (Map.Entry<Integer, List<Swap>> during : outcome.swaps().entrySet()) {
      for (Swap swap : during.getValue()) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("step", during.getKey());
        entry.put("role", swap.role());
        entry.put("from", swap.from());
        entry.put("to", swap.to());
        entry.put("reason", swap.reason());
        swaps.add(entry);
      }
    }
    return swaps;
  }

  /** Outside a framework, only Java has a version. */
  private static Map<String, Object> versions() {
    Map<String, Object> versions = new LinkedHashMap<>();
    versions.put("java", Runtime.version().toString());
    Bundle own = FrameworkUtil.getBundle(Summary.class);
    BundleContext context = own == null ? null : own.getBundleContext();
    if (own != null && context != null) {
      versions.put("lipfield", own.getVersion().toString());
      Map<String, String> bundles = new TreeMap<>();
      for (Bundle bundle : context.getBundles()) {
        if (bundle.getSymbolicName() != null && matters(bundle)) {
          bundles.put(bundle.getSymbolicName(), bundle.getVersion().toString());
        }
      }
      versions.put("bundles", bundles);
    }
    return versions;
  }

  /** The framework, the API and whatever uses it; a host may have hundreds of other bundles. */
  private static boolean matters(Bundle bundle) {
    String imports = bundle.getHeaders("").get("Import-Package");
    return bundle.getBundleId() == 0
        || bundle.getSymbolicName().startsWith("org.lipfield.")
        || (imports != null && imports.contains("org.lipfield.api"));
  }
}
