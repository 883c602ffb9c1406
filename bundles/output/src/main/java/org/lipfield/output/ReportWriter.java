package org.lipfield.output;

import java.io.IOException;
import java.nio.file.Path;
import org.lipfield.api.Services;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.StepListener;
import org.lipfield.output.report.Report;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Component;

/**
 * Writes {@code report.html}, the pictures and {@code curve.svg} when a run ends.
 *
 * <p>It reads fields back from {@link ParaViewWriter}'s files. Its memory thus does not grow with a
 * run, and it shows the steps from before a resume like any other.
 */
@Component(property = {Services.NAME + "=report", Constants.SERVICE_RANKING + ":Integer=10"})
public final class ReportWriter implements StepListener {
  @Override
  public boolean followsMesh() {
    return true;
  }

  @Override
  public Recorder start(Analysis analysis, Path folder, History earlier) throws IOException {
    return new Report(analysis, new StepFiles(folder, analysis), folder);
  }
}
