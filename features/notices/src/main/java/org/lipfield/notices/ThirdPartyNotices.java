package org.lipfield.notices;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Writes the notices of each library that has a class in a jar that we ship: its coordinates and
 * licences from its POM, and the legal texts in its jar. It fails on a class of unknown origin, and
 * on a licence whose text is nowhere.
 */
public final class ThirdPartyNotices {
  private static final String HEADING =
      """
      Third-party notices

      Lipfield's distributions hold some or all of these libraries, as bundles or copied into one.
      The text of the Apache License, Version 2.0 is in LICENSE.
      """;

  private final Path repository;
  private final Path ownTexts;
  private final StringBuilder notices = new StringBuilder(HEADING);

  /** The library under which each text was printed, so that it is printed once. */
  private final Map<String, String> printed = new HashMap<>();

  private ThirdPartyNotices(Path repository, Path ownTexts) {
    this.repository = repository;
    this.ownTexts = ownTexts;
  }

  /**
   * Takes the class path that is shipped; one that also has the libraries copied into it; Maven's
   * local repository; a folder of {@code ARTIFACT.txt} for texts that a jar lacks; and the output.
   */
  public static void main(String[] arguments) throws IOException {
    Set<String> foreign = new TreeSet<>();
    for (LibraryJar shipped : jars(arguments[0])) {
      foreign.addAll(shipped.classes());
    }
    foreign.removeIf(name -> name.startsWith("org/lipfield/"));
    Path repository = Path.of(arguments[2]).toRealPath();
    ThirdPartyNotices writer = new ThirdPartyNotices(repository, Path.of(arguments[3]));
    Set<String> unknown = new TreeSet<>(foreign);
    for (LibraryJar library : jars(arguments[1])) {
      if (library.file().startsWith(repository)
          && !library.file().startsWith(repository.resolve("org/lipfield"))
          && foreign.stream().anyMatch(library::isSourceOf)) {
        writer.add(library);
        unknown.removeIf(library::isSourceOf);
      }
    }
    if (!unknown.isEmpty()) {
      throw new IllegalStateException(
          "a bundle holds "
              + unknown.iterator().next()
              + ". Add its library to the dependencies in features/notices/pom.xml");
    }
    Files.writeString(Path.of(arguments[4]), writer.notices);
  }

  private static List<LibraryJar> jars(String classPath) throws IOException {
    List<LibraryJar> jars = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      if (entry.endsWith(".jar")) {
        jars.add(LibraryJar.read(Path.of(entry).toRealPath()));
      }
    }
    jars.sort(Comparator.comparing(LibraryJar::file));
    return jars;
  }

  private void add(LibraryJar library) throws IOException {
    Path place = repository.relativize(library.file());
    int depth = place.getNameCount();
    String group = place.subpath(0, depth - 3).toString().replace(File.separatorChar, '.');
    String artifact = place.getName(depth - 3).toString();
    String version = place.getName(depth - 2).toString();
    MavenPom pom =
        MavenPom.read(repository, library.file().resolveSibling(artifact + "-" + version + ".pom"));
    List<String> licences = pom.inherited("licenses/license/name");
    SortedMap<String, String> texts = new TreeMap<>(library.legalTexts());
    Path own = ownTexts.resolve(artifact + ".txt");
    if (Files.exists(own)) {
      texts.put("Terms", Files.readString(own));
    }
    boolean apache = licences.stream().anyMatch(name -> name.contains("Apache"));
    if (texts.isEmpty() && !apache) {
      throw new IllegalStateException(
          artifact + " is under " + licences + ", and its jar lacks the text. Put it in " + own);
    }
    notices.append("\n" + "=".repeat(100) + "\n" + group + ":" + artifact + ":" + version + "\n");
    for (String url : pom.inherited("url")) {
      notices.append("Home: " + url + "\n");
    }
    for (String licence : licences) {
      notices.append("Licence: " + licence + "\n");
    }
    texts.forEach(
        (name, text) -> {
          String first = printed.putIfAbsent(text.replaceAll("\\s+", " ").strip(), artifact);
          notices.append("\n--- " + name);
          notices.append(
              first == null
                  ? "\n\n" + text.replace("\r\n", "\n").stripTrailing() + "\n"
                  : ": as for " + first + "\n");
        });
  }
}
