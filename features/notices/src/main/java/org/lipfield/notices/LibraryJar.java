package org.lipfield.notices;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/**
 * What a jar holds.
 *
 * @param classes the names of its class files, with those of the jars inside it
 * @param legalTexts its licences and notices, by name
 */
record LibraryJar(Path file, Set<String> classes, SortedMap<String, String> legalTexts) {
  private static final String SHADED = "/shaded";
  private static final Pattern LEGAL =
      Pattern.compile("(?i)(META-INF/)?[^/]*(LICEN[CS]E|NOTICE|COPYING)[^/]*(?<![.]class)");

  static LibraryJar read(Path file) throws IOException {
    LibraryJar jar = new LibraryJar(file, new TreeSet<>(), new TreeMap<>());
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName();
        jar.noteClass(name);
        if (LEGAL.matcher(name).matches()) {
          try (InputStream text = zip.getInputStream(entry)) {
            jar.legalTexts.put(name, new String(text.readAllBytes(), UTF_8));
          }
        } else if (name.endsWith(".jar")) {
          try (ZipInputStream inner = new ZipInputStream(zip.getInputStream(entry))) {
            for (ZipEntry nested; (nested = inner.getNextEntry()) != null; ) {
              jar.noteClass(nested.getName());
            }
          }
        }
      }
    }
    return jar;
  }

  /** Tells whether a class comes from here, perhaps with the start of its package as "shaded". */
  boolean isSourceOf(String name) {
    int shaded = name.indexOf(SHADED + '/');
    if (shaded < 0) {
      return classes.contains(name);
    }
    String rest = name.substring(shaded + SHADED.length());
    return classes.stream().anyMatch(own -> own.endsWith(rest));
  }

  private void noteClass(String name) {
    if (name.endsWith(".class") && !name.endsWith("-info.class")) {
      classes.add(name);
    }
  }
}
