package org.lipfield.probe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.api.mesh.Mesh;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** A shell command that exists only while a Lip-mesh builder and the damage update do. */
@Component(
    service = Probe.class,
    property = {"osgi.command.scope=probe", "osgi.command.function=project"})
public final class Probe {
  private static final int COLUMNS = 80;
  private static final int ROWS = 4;

  private final LipMeshBuilder builder;
  private final DamageUpdate update;

  /** Takes the services of the host feature. */
  @Activate
  public Probe(@Reference LipMeshBuilder builder, @Reference DamageUpdate update) {
    this.builder = builder;
    this.update = update;
  }

  /** Projects a unit step at x = 0 with l = 1, and writes x and the result for each element. */
  public void project(String file) throws IOException {
    LipMesh mesh = builder.build(strip());
    double[] step = new double[mesh.vertexCount()];
    Arrays.setAll(step, vertex -> mesh.coordinate(vertex, 0) > 0 ? 1 : 0);
    double[] ramp = update.project(mesh, step, DamageOptions.ofLength(1));
    Files.write(
        Path.of(file),
        IntStream.range(0, ramp.length)
            .mapToObj(k -> mesh.coordinate(k, 0) + "," + ramp[k])
            .toList());
  }

  /** Returns squares from x = -1 to 1. */
  private static Mesh strip() {
    double side = 2.0 / COLUMNS;
    int stride = COLUMNS + 1;
    double[] coordinates =
        IntStream.range(0, stride * (ROWS + 1))
            .boxed()
            .flatMapToDouble(
                node ->
                    DoubleStream.of(side * (node % stride) - 1, side * Math.floorDiv(node, stride)))
            .toArray();
    int[] corners =
        IntStream.range(0, stride * ROWS)
            .filter(node -> node % stride < COLUMNS)
            .flatMap(node -> IntStream.of(node, node + 1, node + stride + 1, node + stride))
            .toArray();
    int[] offsets = IntStream.rangeClosed(0, COLUMNS * ROWS).map(element -> 4 * element).toArray();
    return Mesh.of(2, coordinates, offsets, corners);
  }
}
