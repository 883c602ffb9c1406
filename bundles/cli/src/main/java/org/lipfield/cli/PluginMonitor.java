package org.lipfield.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.fileinstall.ArtifactInstaller;
import org.lipfield.api.InputException;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/**
 * Says in one line why a file in the plugins folder is ignored. FileInstall passes over a corrupt
 * jar in silence, but first offers it to this installer; its other failures arrive by its log.
 */
final class PluginMonitor extends Handler implements ArtifactInstaller {
  private static final Pattern MISSING_PACKAGE =
      Pattern.compile("osgi\\.wiring\\.package=([^)]+)\\)((?:\\(version>=[^)]+\\))?)");
  private static final Pattern FILE_NAME = Pattern.compile("[^/\\\\]+[.](?:jar|cfg)");

  /** The environment variable that asks for a plugin's stack trace. */
  private static final String TRACE = "LIPFIELD_TRACE";

  private final Terminal terminal;
  private final ProviderConfiguration selection;
  private final Set<String> ownBundles = new HashSet<>();
  private final Map<File, String> lastWarned = new ConcurrentHashMap<>();

  /** Held, since the logging framework forgets a logger that nobody holds. */
  private final Logger log = Logger.getLogger("fileinstall");

  private PluginMonitor(Registry registry, Terminal terminal) {
    selection = new ProviderConfiguration(registry);
    this.terminal = terminal;
    for (Bundle bundle : registry.context().getBundles()) {
      ownBundles.add(bundle.getSymbolicName() + " " + bundle.getVersion());
    }
  }

  /** Registers the monitor, before FileInstall starts. */
  static void register(Registry registry, Terminal terminal) {
    PluginMonitor monitor = new PluginMonitor(registry, terminal);
    monitor.log.setUseParentHandlers(false);
    monitor.log.addHandler(monitor);
    registry
        .context()
        .registerService(
            ArtifactInstaller.class,
            monitor,
            FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, Integer.MAX_VALUE)));
  }

  /**
   * Claims the selection file, which FileInstall would read only as plain UTF-8, and copies of the
   * program's own bundles, which it would restart under a run. A faulty jar is left unclaimed, so
   * that it is tried again once it is whole.
   */
  @Override
  public boolean canHandle(File file) {
    if (!file.getName().endsWith(".jar")) {
      if (file.getName().contains("selection") && !isSelection(file)) {
        ignore(file, "choices are read only from a file named " + SelectionFile.NAME);
      }
      return isSelection(file);
    }
    try (JarFile jar = new JarFile(file)) {
      Attributes headers =
          Objects.requireNonNullElse(jar.getManifest(), new Manifest()).getMainAttributes();
      String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
      if (name == null) {
        ignore(
            file,
            "it is not an OSGi bundle. Build it with bnd, as docs/writing-a-provider.md shows");
        return false;
      }
      return ownBundles.contains(
          name.replaceFirst(";.*", "").strip() + " " + headers.getValue(Constants.BUNDLE_VERSION));
    } catch (IOException corrupt) {
      ignore(file, "it is corrupt or unreadable (" + corrupt.getMessage() + ")");
      return false;
    }
  }

  @Override
  public void install(File file) {
    if (!isSelection(file)) {
      ignore(file, "this bundle is part of Lipfield already");
      return;
    }
    try {
      selection.store(SelectionFile.read(file.toPath()));
    } catch (InputException unreadable) {
      terminal.warn(String.valueOf(unreadable.getMessage()));
    }
  }

  @Override
  public void update(File file) {
    install(file);
  }

  @Override
  public void uninstall(File file) {
    lastWarned.remove(file);
    if (isSelection(file)) {
      selection.store(Map.of());
    }
  }

  @Override
  public void publish(LogRecord entry) {
    Matcher file = FILE_NAME.matcher(entry.getMessage());
    Throwable failure = entry.getThrown();
    if (failure != null && file.find()) {
      String name = file.group().replace("%20", " ");
      boolean traced = !Objects.toString(System.getenv(TRACE), "").isEmpty();
      String hint = failure.getCause() == null || traced ? "" : " " + TRACE + "=1 shows where.";
      terminal.warn("the plugin " + name + " is ignored: " + reason(failure) + "." + hint);
      if (traced) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        trace.toString().replace("\t", "    ").lines().forEach(terminal::note);
      }
    } else {
      terminal.warn("plugins: " + entry.getMessage() + (failure == null ? "" : ": " + failure));
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}

  private static boolean isSelection(File file) {
    return file.getName().equals(SelectionFile.NAME);
  }

  private static String reason(Throwable failure) {
    String message = Objects.toString(failure.getMessage(), failure.toString());
    Matcher missing = MISSING_PACKAGE.matcher(message);
    if (missing.find()) {
      return "it needs the package "
          + (missing.group(1) + " " + missing.group(2)).strip()
          + ". Add the bundle that exports it";
    }
    String firstLine = message.lines().findFirst().orElse("").replaceFirst("[.]$", "");
    return failure.getCause() == null ? firstLine : firstLine + " (" + failure.getCause() + ")";
  }

  /** Warns once for each state of a file, though FileInstall asks again at every scan. */
  private void ignore(File file, String reason) {
    String state = file.length() + " " + file.lastModified();
    if (file.exists() && !state.equals(lastWarned.put(file, state))) {
      terminal.warn("the plugin " + file.getName() + " is ignored: " + reason + ".");
    }
  }
}
