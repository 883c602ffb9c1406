package org.lipfield.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import org.osgi.framework.BundleException;

/** Starts Felix with the installed bundles, and hands the arguments to their command line. */
public final class Main {
  private static final int CANNOT_START = 1;

  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] arguments) throws URISyntaxException {
    Locale.setDefault(Locale.ROOT);
    System.exit(run(arguments));
  }

  private static int run(String[] arguments) throws URISyntaxException {
    Path jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path bundles = jar.resolveSibling("../bundles").normalize();
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    PrintWriter err = writer(FileDescriptor.err);
    try {
      Host host = new Host(bundles, BundleCache.createIn(temporary));
      Runtime.getRuntime().addShutdownHook(new Thread(host::close, "lipfield-shutdown"));
      return host.start().run(writer(FileDescriptor.out), err, arguments);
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

  private static PrintWriter writer(FileDescriptor stream) {
    String encoding =
        System.getProperty("sun.stdout.encoding", System.getProperty("native.encoding"));
    Charset charset = Charset.forName(Charset.isSupported(encoding) ? encoding : "UTF-8");
    return new PrintWriter(new FileOutputStream(stream), true, charset);
  }
}
