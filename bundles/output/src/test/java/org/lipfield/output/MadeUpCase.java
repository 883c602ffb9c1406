package org.lipfield.output;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.RunOptions;
import org.lipfield.api.simulation.Step;

/** An analysis whose fields are closed forms, so that a test knows what every file should hold. */
interface MadeUpCase extends Analysis {
  /** Returns the name of the boundary that is pulled. */
  String grip();

  int steps();

  /** Returns the first rows. */
  History history(int rows);

  Step step(int number);

  /** A step whose strain and stress only count. Its further fields repeat others. */
  record Fields(History history, Mesh mesh, LipMesh lipMesh, double[] displacement, double[] damage)
      implements Step {
    @Override
    public double[] strain() {
      return IntStream.range(0, 6 * damage.length).mapToDouble(k -> k / 3.0).toArray();
    }

    @Override
    public Map<String, double[]> nodeFields() {
      return Map.of("velocity", displacement);
    }

    @Override
    public Map<String, double[]> elementFields() {
      return Map.of("damage", stress(), "ε <\"p\">", damage);
    }

    @Override
    public double[] stress() {
      return IntStream.range(0, 6 * damage.length).mapToDouble(k -> -k / 7.0).toArray();
    }
  }

  static int[] offsets(List<int[]> cells) {
    int[] offsets = new int[cells.size() + 1];
    Arrays.setAll(offsets, k -> k == 0 ? 0 : offsets[k - 1] + cells.get(k - 1).length);
    return offsets;
  }

  static int[] joined(List<int[]> cells) {
    return cells.stream().flatMapToInt(Arrays::stream).toArray();
  }

  @Override
  default Path file() {
    return Path.of("made up", "case.toml");
  }

  @Override
  default Map<String, Map<String, Double>> derived() {
    return Map.of("material", Map.of("Yc", 0.1, "l/h", Double.POSITIVE_INFINITY));
  }

  @Override
  default List<String> warnings() {
    return List.of("the mesh is coarse near " + grip());
  }

  @Override
  default List<String> boundaries() {
    return List.of("bottom", grip());
  }

  @Override
  default Outcome run(RunOptions options) {
    throw new UnsupportedOperationException("a listener must not run the analysis");
  }

  @Override
  default History griffith(String group) {
    throw new UnsupportedOperationException("a listener must not run the analysis");
  }
}
