package org.lipfield.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.felix.service.command.Descriptor;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/**
 * The scope {@code lipfield:} of a Gogo shell, in Felix, Karaf or Equinox. Each command takes the
 * same arguments as on the command line, {@code --help} included.
 */
@Component(
    service = GogoCommands.class,
    property = {
      "osgi.command.scope=lipfield",
      "osgi.command.function=services",
      "osgi.command.function=choose",
      "osgi.command.function=check",
      "osgi.command.function=inspect",
      "osgi.command.function=griffith",
      "osgi.command.function=run",
      "osgi.command.function=start",
      "osgi.command.function=runs",
      "osgi.command.function=watch",
      "osgi.command.function=cancel"
    })
public final class GogoCommands {
  private final Registry registry;
  private final Jobs jobs = new Jobs();
  private final AtomicInteger firstFailure = new AtomicInteger(Command.DONE);

  /** Creates the commands of a framework. */
  @Activate
  public GogoCommands(BundleContext context) {
    this.registry = new Registry(context);
  }

  @Descriptor("list each service, its providers and their ranking")
  public void services(String... arguments) {
    execute(new ServicesCommand(registry), arguments);
  }

  @Descriptor("choose a provider, even during a run: choose ROLE [NAME]")
  public void choose(String... arguments) {
    execute(new ChooseCommand(registry), arguments);
  }

  @Descriptor("validate a case without solving: check CASE")
  public void check(String... arguments) {
    execute(new CheckCommand(registry), arguments);
  }

  @Descriptor("describe a mesh: inspect MESH")
  public void inspect(String... arguments) {
    execute(new InspectCommand(registry), arguments);
  }

  @Descriptor("print Griffith's loads: griffith CASE --path GROUP")
  public void griffith(String... arguments) {
    execute(new GriffithCommand(registry), arguments);
  }

  @Descriptor("solve a case, and wait for it: run CASE [--out DIR]")
  public void run(String... arguments) {
    execute(new RunCommand(registry, jobs, RunCommand.Mode.FOREGROUND), arguments);
  }

  @Descriptor("solve a case in the background: start CASE [--out DIR]")
  public void start(String... arguments) {
    execute(new RunCommand(registry, jobs, RunCommand.Mode.BACKGROUND), arguments);
  }

  @Descriptor("list the runs of this shell")
  public void runs(String... arguments) {
    execute(new JobCommands.Runs(jobs), arguments);
  }

  @Descriptor("follow a run: watch [RUN] [--until STEP]")
  public void watch(String... arguments) {
    execute(new JobCommands.Watch(jobs), arguments);
  }

  @Descriptor("stop a run, and keep its steps: cancel [RUN]")
  public void cancel(String... arguments) {
    execute(new JobCommands.Cancel(jobs), arguments);
  }

  /** Follows to its end each run whose end nobody has seen, or first cancels it. */
  void finishRuns(boolean cancel) {
    for (Job job : jobs.all()) {
      if (!job.wasReported()) {
        String[] number = {Integer.toString(job.id())};
        execute(cancel ? new JobCommands.Cancel(jobs) : new JobCommands.Watch(jobs), number);
      }
    }
  }

  /** Notes the exit status of a command. */
  void note(int status) {
    firstFailure.compareAndSet(Command.DONE, status);
  }

  /** Returns the exit status of the first command that failed, if any did. */
  int status() {
    return firstFailure.get();
  }

  @Deactivate
  void deactivate() {
    jobs.close();
    for (Job job : jobs.all()) {
      if (job.hasEnded() && !job.wasReported()) {
        job.report(terminal(), false);
      }
    }
  }

  private void execute(Command command, String[] arguments) {
    note(new Dispatcher(terminal()).shell(command, arguments));
  }

  /** Gogo points the standard streams of the calling thread at its session. */
  private static Terminal terminal() {
    Charset charset = Charset.defaultCharset();
    return new Terminal(
        new PrintWriter(System.out, true, charset),
        new PrintWriter(System.err, true, charset),
        Integer.getInteger("lipfield.columns", 0));
  }
}
