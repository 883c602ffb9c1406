package org.lipfield.architecture;

import aQute.bnd.header.Parameters;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/** A built jar that the stand-alone program ships, and what its manifest says. */
record Bundle(Path jar, Attributes headers, Set<String> packages) {
  static final String API = "org.lipfield.api";

  /** Returns every bundle on the class path, third parties' included. */
  static List<Bundle> onClassPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> entry.endsWith(".jar"))
        .map(entry -> read(Path.of(entry)))
        .filter(bundle -> !bundle.name().isEmpty())
        .toList();
  }

  /** Returns the bundles that hold Lipfield's own code, which the wrapped libraries do not. */
  static List<Bundle> ours() {
    return onClassPath().stream()
        .filter(bundle -> bundle.packages.stream().anyMatch(p -> p.startsWith("org.lipfield.")))
        .toList();
  }

  /** Returns all of our bundles but the API. */
  static List<Bundle> providers() {
    return ours().stream().filter(bundle -> !bundle.name().equals(API)).toList();
  }

  static Bundle api() {
    return ours().stream().filter(bundle -> bundle.name().equals(API)).findFirst().orElseThrow();
  }

  static JavaClasses classesIn(Stream<Path> jars) {
    return new ClassFileImporter()
        .importLocations(
            jars.map(jar -> Location.of(URI.create("jar:" + jar.toUri() + "!/"))).toList());
  }

  /** Returns the symbolic name. */
  String name() {
    return String.join("", header("Bundle-SymbolicName").keySet());
  }

  /** Returns the clauses of a header, of which there are none if it is absent. */
  Parameters header(String name) {
    return new Parameters(Objects.requireNonNullElse(headers.getValue(name), ""));
  }

  /** Returns the descriptions of the Declarative Services components. */
  List<Xml> components() throws IOException {
    List<Xml> components = new ArrayList<>();
    try (JarFile file = new JarFile(jar.toFile())) {
      for (String entry : header("Service-Component").keySet()) {
        components.add(Xml.read(file.getInputStream(file.getEntry(entry))));
      }
    }
    return components;
  }

  @Override
  public String toString() {
    return name();
  }

  private static Bundle read(Path jar) {
    try (JarFile file = new JarFile(jar.toFile())) {
      Set<String> packages =
          file.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.endsWith(".class") && name.contains("/"))
              .map(name -> name.substring(0, name.lastIndexOf('/')).replace('/', '.'))
              .collect(Collectors.toCollection(TreeSet::new));
      Manifest manifest = Objects.requireNonNullElseGet(file.getManifest(), Manifest::new);
      return new Bundle(jar, manifest.getMainAttributes(), packages);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
