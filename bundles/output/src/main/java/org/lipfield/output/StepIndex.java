package org.lipfield.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Path;
import org.lipfield.api.simulation.History;
import org.lipfield.lib.resultfiles.Columns;
import org.lipfield.lib.resultfiles.GrowingFile;
import org.lipfield.lib.resultfiles.ResultNames;
import org.lipfield.lib.text.Numbers;

/** {@code results.pvd}, which lists the files of the steps for ParaView. */
final class StepIndex {
  private static final String START =
      "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"1.0\">\n  <Collection>\n";
  private static final String END = "  </Collection>\n</VTKFile>\n";

  private final GrowingFile file;
  private final StepFiles files;

  StepIndex(Path folder, StepFiles files) {
    file = new GrowingFile(folder.resolve(ResultNames.STEP_INDEX), END);
    this.files = files;
  }

  /** Lists each step of a history that has a file. */
  void replace(History history) throws IOException {
    file.replace(
        out -> {
          out.write(START.getBytes(US_ASCII));
          for (int step : files.present().headSet(history.size(), true)) {
            out.write(entry(history, step));
          }
        });
  }

  /** Lists the last step of a history too. */
  void add(History history) throws IOException {
    if (!file.append(entry(history, history.size()), false)) {
      replace(history);
    }
  }

  /** In statics, time is the step's number: ParaView sorts by it, and a load may fall or repeat. */
  private static byte[] entry(History history, int step) {
    int column = history.columns().indexOf(Columns.TIME);
    String time = Numbers.exact(column < 0 ? step : history.row(step - 1)[column]);
    String name = ResultNames.ofStep(step);
    return ("    <DataSet timestep=\"" + time + "\" part=\"0\" file=\"" + name + "\"/>\n")
        .getBytes(US_ASCII);
  }
}
