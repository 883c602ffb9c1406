package org.lipfield.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lipfield.api.Swap;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.Step;
import org.lipfield.api.simulation.StepListener;

/** Drives every listener as a simulation does. */
final class Run {
  private final MadeUpCase analysis;
  private final List<StepListener.Recorder> recorders = new ArrayList<>();
  private int done;

  /** Starts a run, or resumes it after some steps. */
  Run(MadeUpCase analysis, Path folder, int earlier) throws IOException {
    this.analysis = analysis;
    done = earlier;
    Files.createDirectories(folder);
    for (StepListener listener :
        List.of(
            new ParaViewWriter(), new HistoryWriter(), new SummaryWriter(), new ReportWriter())) {
      StepListener.Recorder recorder = listener.start(analysis, folder, analysis.history(earlier));
      recorders.add(recorder);
      if (earlier > 0) {
        Step last = analysis.step(earlier);
        recorder.resume(last.mesh(), last.lipMesh(), last.displacement(), last.damage());
      }
    }
  }

  static Path whole(MadeUpCase analysis, Path folder) throws IOException {
    new Run(analysis, folder, 0)
        .upTo(analysis.steps())
        .finish(Outcome.Status.COMPLETED, analysis.steps());
    return folder;
  }

  Run upTo(int last) throws IOException {
    while (done < last) {
      Step step = analysis.step(++done);
      for (StepListener.Recorder recorder : recorders) {
        recorder.record(step);
      }
    }
    return this;
  }

  void finish(Outcome.Status status, int saved) throws IOException {
    for (StepListener.Recorder recorder : recorders) {
      recorder.finish(ended(analysis, status, saved));
    }
  }

  static Outcome ended(MadeUpCase analysis, Outcome.Status status, int saved) {
    return new Ended(
        status,
        "It ended at " + analysis.grip(),
        analysis.history(saved),
        Map.of("projector", "warm-start", "linear", "multifrontal"),
        Map.of(2, List.of(new Swap("projector", analysis.grip(), "warm-start", "it left"))),
        analysis.warnings(),
        Map.of("damage", Duration.ofMillis(1250), "equilibrium", Duration.ofMillis(500)));
  }

  private record Ended(
      Status status,
      String message,
      History history,
      Map<String, String> providers,
      Map<Integer, List<Swap>> swaps,
      List<String> warnings,
      Map<String, Duration> timings)
      implements Outcome {}
}
