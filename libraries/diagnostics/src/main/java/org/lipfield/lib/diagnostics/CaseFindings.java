package org.lipfield.lib.diagnostics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.model.Zone;

/** What every {@link CaseDiagnostic} has to say of a case on one mesh. */
public final class CaseFindings {
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Map<String, Double>> figures = new LinkedHashMap<>();

  private CaseFindings() {}

  /** Judges a case, given a zone for each of its materials. */
  public static CaseFindings of(BoundCase bound, List<Zone> zones) {
    List<CaseDiagnostic> all =
        List.of(
            new LoadOnInnerNodes(),
            new ConstantLoad(),
            new Locking(),
            new MaterialFigures(),
            new UnresolvedLength(),
            new SizeToCome(),
            new TimeStep());
    CaseFindings findings = new CaseFindings();
    all.forEach(diagnostic -> diagnostic.check(bound, bound.materials(zones), findings));
    return findings;
  }

  /** Returns what the user should know before running. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the figures by group and name, as {@code derived} in {@code summary.json} has them. */
  public Map<String, Map<String, Double>> figures() {
    Map<String, Map<String, Double>> copy = new LinkedHashMap<>(figures);
    copy.replaceAll((group, values) -> Collections.unmodifiableMap(values));
    return Collections.unmodifiableMap(copy);
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  void figure(String group, String name, double value) {
    figures.computeIfAbsent(group, absent -> new LinkedHashMap<>()).put(name, value);
  }
}
