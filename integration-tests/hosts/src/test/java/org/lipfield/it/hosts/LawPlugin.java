package org.lipfield.it.hosts;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.lipfield.api.law.DamageLaw;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** A plugin that offers the best law again under its bundle's name, unless that is "faulty". */
public final class LawPlugin implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    String name = context.getBundle().getSymbolicName();
    if (name.equals("faulty")) {
      throw new IllegalStateException("out of order");
    }
    context.registerService(
        DamageLaw.class,
        context.getService(context.getServiceReference(DamageLaw.class)),
        FrameworkUtil.asDictionary(Map.of("lipfield.name", name)));
  }

  @Override
  public void stop(BundleContext context) {}

  /** Writes {@code NAME.jar}. */
  static Path write(Path folder, String name) throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", name);
    headers.putValue("Bundle-Activator", LawPlugin.class.getName());
    headers.putValue("Import-Package", "org.osgi.framework,org.lipfield.api.law;version=\"[1,2)\"");
    Path draft = folder.resolve("draft");
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(draft), manifest);
        InputStream code = LawPlugin.class.getResourceAsStream("LawPlugin.class")) {
      jar.putNextEntry(new JarEntry(LawPlugin.class.getName().replace('.', '/') + ".class"));
      code.transferTo(jar);
    }
    return Files.move(draft, folder.resolve(name + ".jar"));
  }
}
