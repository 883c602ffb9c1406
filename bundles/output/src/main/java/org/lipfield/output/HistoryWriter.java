package org.lipfield.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import org.lipfield.api.Services;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.Step;
import org.lipfield.api.simulation.StepListener;
import org.lipfield.lib.resultfiles.GrowingFile;
import org.lipfield.lib.resultfiles.ResultNames;
import org.lipfield.lib.text.Csv;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Component;

/** Keeps {@code history.csv}: a row for each saved step, and never part of a row. */
@Component(property = {Services.NAME + "=history", Constants.SERVICE_RANKING + ":Integer=30"})
public final class HistoryWriter implements StepListener {
  @Override
  public boolean followsMesh() {
    return true;
  }

  @Override
  public Recorder start(Analysis analysis, Path folder, History earlier) throws IOException {
    Table table = new Table(new GrowingFile(folder.resolve(ResultNames.HISTORY), ""));
    table.replace(earlier);
    return table;
  }

  /** Rows need not be durable, since a run that resumes writes them anew from its checkpoint. */
  private static final class Table implements Recorder {
    private final GrowingFile file;
    private int rows;

    Table(GrowingFile file) {
      this.file = file;
    }

    @Override
    public void record(Step step) throws IOException {
      History history = step.history();
      if (history.size() == rows + 1
          && file.append(Csv.line(history.row(rows)).getBytes(UTF_8), false)) {
        rows++;
      } else {
        replace(history);
      }
    }

    @Override
    public void finish(Outcome outcome) throws IOException {
      if (outcome.history().size() != rows) {
        replace(outcome.history()); // The last step was written here, but could not be saved.
      }
    }

    void replace(History history) throws IOException {
      file.replace(out -> out.write(Csv.of(history).getBytes(UTF_8)));
      rows = history.size();
    }
  }
}
