package org.lipfield.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.spi.ToolProvider;
import org.osgi.framework.BundleException;

/** Starts Felix with the installed bundles, and hands the arguments to their command line. */
public final class Main {
  private static final int CANNOT_START = 1;

  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] arguments) throws URISyntaxException {
    Locale.setDefault(Locale.ROOT);
    System.exit(run(List.<String[]>of(arguments)));
  }

  /** Runs commands in one framework, and returns the highest of their statuses. */
  static int run(List<String[]> commands) throws URISyntaxException {
    Path jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path bundles = jar.resolveSibling("../bundles").normalize();
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    PrintWriter err = writer(FileDescriptor.err, "stderr.encoding");
    try {
      BundleCache cache = BundleCache.createIn(temporary, line -> err.println("warning: " + line));
      Host host = new Host(bundles, cache);
      Runtime.getRuntime().addShutdownHook(new Thread(host::close, "lipfield-shutdown"));
      ToolProvider commandLine = host.start();
      PrintWriter out = writer(FileDescriptor.out, "stdout.encoding");
      int status = 0;
      for (String[] arguments : commands) {
        status = Math.max(status, commandLine.run(out, err, arguments));
      }
      return status;
    } catch (IOException failure) {
      err.println(
          "lipfield: cannot write in "
              + temporary
              + " ("
              + failure
              + "). Make room there, or set TMPDIR to another folder.");
    } catch (BundleException failure) {
      err.println("lipfield: cannot start from " + bundles + ": " + failure.getMessage());
    } catch (OutOfMemoryError failure) {
      err.println("lipfield: the heap is too small to start. Raise it, as in JAVA_OPTS=-Xmx1g.");
    }
    return CANNOT_START;
  }

  /** The property had the prefix "sun." until Java 19. */
  private static PrintWriter writer(FileDescriptor stream, String property) {
    String encoding =
        System.getProperty(
            property, System.getProperty("sun." + property, System.getProperty("native.encoding")));
    Charset charset;
    try {
      charset = Charset.forName(encoding);
    } catch (IllegalArgumentException unknown) {
      charset = StandardCharsets.UTF_8;
    }
    return new PrintWriter(new FileOutputStream(stream), true, charset);
  }
}
