package org.lipfield.it.frameworks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.example.host.TensileTest;
import org.osgi.framework.Constants;

/** Where the build has put what the tests need. */
public final class Build {
  public static final Path CHECKOUT = folder("lipfield.checkout");
  public static final Path PLATE = CHECKOUT.resolve("examples/plate-with-hole/case.toml");
  public static final Path EXAMPLE_PLUGIN =
      folder("lipfield.target").resolve("examples/plugin/target/org.example.plugin-0.1.0.jar");

  static final Path TARGET = folder("lipfield.target");
  static final Path PROGRAM = folder("lipfield.standalone").resolve("lipfield");

  private Build() {}

  /** Returns the example host's bundle. */
  public static Path exampleHost() throws URISyntaxException {
    return Path.of(TensileTest.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  /** Returns a bundle of the test classes in one package, with more headers. */
  static byte[] bundle(String packageName, Map<String, String> headers) throws IOException {
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.putValue("Manifest-Version", "1.0");
    attributes.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
    attributes.putValue(Constants.BUNDLE_SYMBOLICNAME, packageName);
    attributes.putValue(Constants.DYNAMICIMPORT_PACKAGE, "*");
    headers.forEach(attributes::putValue);
    String folder = packageName.replace('.', '/') + "/";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest);
        Stream<Path> files = Files.list(TARGET.resolve("test-classes").resolve(folder))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        jar.putNextEntry(new JarEntry(folder + file.getFileName()));
        Files.copy(file, jar);
      }
    }
    return bytes.toByteArray();
  }

  /** Returns a bundle that one of the activators in the package {@code plugins} starts. */
  public static byte[] plugin(String activator) throws IOException {
    String plugins = Build.class.getPackageName() + ".plugins";
    return bundle(
        plugins,
        Map.of(
            Constants.BUNDLE_ACTIVATOR,
            plugins + "." + activator,
            Constants.BUNDLE_SYMBOLICNAME,
            activator));
  }

  private static Path folder(String property) {
    return Path.of(System.getProperty(property)).normalize();
  }
}
