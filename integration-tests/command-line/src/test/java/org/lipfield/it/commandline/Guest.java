package org.lipfield.it.commandline;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** A plugin that offers our linear law and our interior-point projector under the name guest. */
public final class Guest implements BundleActivator {
  @Override
  public void start(BundleContext context) throws InvalidSyntaxException {
    offer(context, "org.lipfield.api.law.DamageLaw", "linear", 0);
    offer(context, "org.lipfield.api.projection.ConvexProjector", "interior-point", 1000);
  }

  @Override
  public void stop(BundleContext context) {}

  private static void offer(BundleContext context, String type, String name, int ranking)
      throws InvalidSyntaxException {
    Object service =
        context.getService(context.getServiceReferences(type, "(lipfield.name=" + name + ")")[0]);
    context.registerService(
        type,
        service,
        FrameworkUtil.asDictionary(Map.of("lipfield.name", "guest", "service.ranking", ranking)));
  }

  /** Writes the plugin as a bundle that is named after its file and imports some packages. */
  static void writeJar(Path file, String imports) throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", file.getFileName().toString());
    headers.putValue("Bundle-Activator", Guest.class.getName());
    headers.putValue("Import-Package", imports);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest);
        InputStream code = Guest.class.getResourceAsStream("Guest.class")) {
      jar.putNextEntry(new JarEntry(Guest.class.getName().replace('.', '/') + ".class"));
      code.transferTo(jar);
    }
    WatchedFiles.write(file, bytes.toByteArray());
  }
}
