package org.lipfield.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.spi.ToolProvider;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The command line, as a service whose type a launcher knows without any Lipfield package. */
@Component
public final class Tool implements ToolProvider {
  private final Registry registry;
  private final Jobs jobs = new Jobs();

  /** Creates the command line of a framework. */
  @Activate
  public Tool(BundleContext context) {
    this.registry = new Registry(context);
  }

  @Override
  public String name() {
    return "lipfield";
  }

  @Override
  public int run(PrintWriter out, PrintWriter err, String... arguments) {
    Terminal terminal = new Terminal(out, err, Terminal.detectColumns());
    List<Command> commands =
        List.of(
            new RunCommand(registry, jobs, RunCommand.Mode.FOREGROUND),
            new CheckCommand(registry),
            new InspectCommand(registry),
            new GriffithCommand(registry),
            new NewCommand(registry),
            new ServicesCommand(registry),
            new ShellCommand(registry));
    return new Dispatcher(terminal)
        .program(commands, registry.version(), new PluginFolder(registry, terminal), arguments);
  }

  @Deactivate
  void deactivate() {
    jobs.close();
  }
}
