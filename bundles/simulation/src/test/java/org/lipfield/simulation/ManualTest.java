package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples and the keys of the manual's page on case files. */
class ManualTest {
  private final Wiring wiring = new Wiring();
  private String page;
  private List<String> examples;
  private Path file;

  @BeforeEach
  void writeFirstExample(@TempDir Path folder) throws IOException {
    page = Files.readString(Path.of("../../docs/case-file.md"));
    examples = found("(?s)```toml\n(.*?)```");
    file = Cases.BAR.write(folder, "");
    Path mesh = folder.resolve("grid.msh");
    Files.writeString(
        folder.resolve("plate.msh"), Files.readString(mesh).replace("west", "supports"));
    Files.writeString(file, examples.get(0));
  }

  @Test
  void eachExampleIsAcceptedAndEachOfItsKeysIsDescribed() throws IOException {
    String first = examples.get(0);
    for (String example : examples.subList(1, examples.size())) {
      boolean replacesLoading = example.startsWith("[loading]");
      Files.writeString(
          file,
          (replacesLoading ? first.substring(0, first.indexOf("[loading]")) : first) + example);
      for (Object value : wiring.load(file).settings().values()) {
        Object table = value instanceof List<?> tables ? tables.get(0) : value;
        ((Map<?, ?>) table)
            .keySet()
            .forEach(key -> assertTrue(page.contains("`" + key + "`"), key.toString()));
      }
    }
    assertEquals(3, examples.size());
  }

  @Test
  void eachOverrideChangesTheCase() throws IOException {
    Files.writeString(file, examples.get(0).replace("[material]", "[material]\neta = 0.2"));
    List<String> overrides = found("(?m)^\\| `'?([\\w.\\[\\]]+=.*?)'?` \\|");
    for (String override : overrides) {
      assertNotEquals(
          wiring.load(file).settings(), wiring.load(file, override).settings(), override);
    }
    assertEquals(6, overrides.size());
  }

  private List<String> found(String pattern) {
    return Pattern.compile(pattern).matcher(page).results().map(match -> match.group(1)).toList();
  }
}
