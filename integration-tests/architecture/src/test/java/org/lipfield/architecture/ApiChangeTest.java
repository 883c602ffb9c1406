package org.lipfield.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import aQute.bnd.osgi.Builder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.architecture.ApiChange.Verdict;

/** Shows on a small compiled API that the baseline catches each kind of break. */
class ApiChangeTest {
  private static final String SOURCE =
      """
      package sample;
      import org.osgi.annotation.versioning.*;
      public final class Api {
        public static final String NAME = "name";
        @ConsumerType public interface Law { double energy(double strain); /*law*/ }
        @ProviderType public interface Solver { void solve(); /*solver*/ }
        public record Step(int number) {}
        public static java.util.List<String> names(double[] values) { return null; }
        private static void hidden() {}
      }
      """;

  private static String baseline;

  @TempDir Path folder;

  @BeforeAll
  static void takeBaseline(@TempDir Path folder) throws Exception {
    baseline = snapshot(folder, SOURCE, "sample;version=1.1.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          void solve();       | ''                        | 1.2.0 | BREAKING
          double strain       | float strain              | 1.2.0 | BREAKING
          double[] values     | float[] values            | 1.2.0 | BREAKING
          double energy       | float energy              | 1.2.0 | BREAKING
          /*law*/             | double stress();          | 1.2.0 | BREAKING
          int number          | int number, double load   | 1.2.0 | BREAKING
          public record       | record                    | 1.2.0 | BREAKING
          List<String>        | List<Integer>             | 1.2.0 | BREAKING
          "name"              | "title"                   | 1.2.0 | BREAKING
          solve()             | solve() throws Exception  | 1.2.0 | BREAKING
          @ConsumerType       | @ProviderType             | 1.2.0 | BREAKING
          hidden              | hidden                    | 2.0.0 | BREAKING
          hidden              | hidden                    | 1.0.0 | BREAKING
          /*solver*/          | void reset();             | 1.1.1 | NEEDS_MINOR_VERSION
          /*solver*/          | void reset();             | 1.2.0 | COMPATIBLE
          /*law*/             | default void reset() {}   | 1.1.0 | NEEDS_MINOR_VERSION
          /*law*/             | default void reset() {}   | 1.2.0 | COMPATIBLE
          """)
  void judgesAnEdit(String was, String is, String version, Verdict expected) throws Exception {
    String edited = snapshot(folder, SOURCE.replace(was, is), "sample;version=" + version);
    assertEquals(List.of(expected), verdicts(edited));
  }

  @Test
  void ignoresWhatIsPrivate() throws Exception {
    String source = SOURCE.replace("hidden", "renamed");
    assertEquals(List.of(), verdicts(snapshot(folder, source, "sample;version=1.1.0")));
  }

  @Test
  void packageMayComeButNotGo() throws Exception {
    String source = SOURCE.replace("package sample", "package successor");
    assertEquals(
        List.of(Verdict.BREAKING, Verdict.COMPATIBLE),
        verdicts(snapshot(folder, source, "successor;version=1.0.0")));
  }

  private static List<Verdict> verdicts(String snapshot) throws Exception {
    return ApiChange.between(baseline, snapshot).stream().map(ApiChange::verdict).toList();
  }

  private static String snapshot(Path folder, String source, String export) throws Exception {
    Path file = Files.writeString(folder.resolve("Api.java"), source);
    Path classes = folder.resolve("classes");
    String[] arguments = {"-proc:none", "-d", classes.toString(), file.toString()};
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
    Path jar = folder.resolve("sample.jar");
    try (Builder builder = new Builder()) {
      builder.addClasspath(classes.toFile());
      builder.setExportPackage(export);
      builder.build().write(jar.toFile());
    }
    return ApiSnapshot.of(jar);
  }
}
