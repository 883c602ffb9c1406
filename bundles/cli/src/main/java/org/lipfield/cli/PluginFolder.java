package org.lipfield.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lipfield.api.InputException;
import org.lipfield.api.SolveException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import picocli.CommandLine.Model.OptionSpec;

/** The {@code --plugins} option: a folder of jars and configurations that FileInstall watches. */
final class PluginFolder {
  private static final String POLL_MILLIS = "100";

  private final OptionSpec option =
      Syntax.option(
              "--plugins", "DIR", Path.class, "Load the bundles in this folder, and watch it.")
          .build();
  private final Registry registry;
  private final Terminal terminal;

  PluginFolder(Registry registry, Terminal terminal) {
    this.registry = registry;
    this.terminal = terminal;
  }

  OptionSpec option() {
    return option;
  }

  /** Starts watching, if the option was given, and returns once what is there has taken effect. */
  void watch() {
    Path folder = option.getValue();
    if (folder == null) {
      return;
    }
    if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
      throw new InputException(
          folder.toString(),
          "this is not a folder that can be read",
          "Give --plugins a folder, and put the jars in it");
    }
    configure(folder);
    try {
      List<Bundle> bundles = registry.install("watch");
      PluginMonitor.register(registry, terminal);
      for (Bundle bundle : bundles) {
        bundle.start();
      }
    } catch (BundleException failure) {
      throw new SolveException("FileInstall cannot start: " + failure.getMessage());
    }
    ProviderConfiguration selection = new ProviderConfiguration(registry);
    selection.awaitDelivery();
    for (String mistake : selection.mistakes()) {
      terminal.warn(SelectionFile.NAME + ": " + mistake);
    }
  }

  /** Through system properties, since only these make FileInstall scan once as it starts. */
  private void configure(Path folder) {
    // FileInstall splits its setting at commas before it expands it, and takes \ for an escape.
    System.setProperty(
        "lipfield.plugins", folder.toAbsolutePath().toString().replace(File.separatorChar, '/'));
    Map.ofEntries(
            Map.entry("dir", "${lipfield.plugins}"),
            Map.entry("filter", "[^.].*[.](jar|cfg)"),
            Map.entry("subdir.mode", "skip"),
            Map.entry("noInitialDelay", "true"),
            Map.entry("poll", POLL_MILLIS),
            // Change notices do not cross a network file system.
            Map.entry("disableNio2", "true"),
            Map.entry("enableConfigSave", "false"),
            Map.entry("tmpdir", registry.context().getDataFile("watch").getPath()),
            Map.entry("bundles.startActivationPolicy", "false"),
            Map.entry("optionalImportRefreshScope", "managed"),
            Map.entry("log.default", "jul"),
            Map.entry("log.level", "2"))
        .forEach((key, value) -> System.setProperty("felix.fileinstall." + key, value));
  }
}
