package org.lipfield.output.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.output.geometry.BoundingBox;
import org.lipfield.output.geometry.Solid;
import org.lipfield.output.geometry.Surface;

/** A solid for the page: its skin once, and for each step its crack and its damage zone. */
final class SolidSketch implements Sketch {
  private static final int MOST_SKIN_FACES = 60_000;
  private static final int TICKS_ACROSS = 1 << 14;
  private static final int MOST_DISPLACEMENT = 1023;

  private final Solid solid;
  private final BoundingBox box;
  private final Surface skin;
  private final boolean simplified;
  private final CrackGrowth growth;

  SolidSketch(Solid solid, CrackGrowth growth) {
    this.solid = solid;
    this.growth = growth;
    box = solid.box();
    skin = solid.skin(MOST_SKIN_FACES);
    simplified = solid.skinFaceCount() > MOST_SKIN_FACES;
  }

  @Override
  public List<String> scripts() {
    return List.of("solid-model.js", "depth-buffer.js", "solid-scene.js", "solid-viewer.js");
  }

  @Override
  public int elementCount() {
    return solid.mesh().elementCount();
  }

  @Override
  public Map<String, Object> geometry() throws IOException {
    Edges creases = new Edges(skin.nodes().length);
    for (int k = 0; k < skin.creases().length; k += 2) {
      creases.add(skin.creases()[k], skin.creases()[k + 1]);
    }
    return Map.of(
        "origin", Arrays.stream(box.origin()).boxed().toList(),
        "extent", Arrays.stream(box.extent()).boxed().toList(),
        "tick", box.size() / TICKS_ACROSS,
        "simplified", simplified,
        "axes", SolidScene.AXES.stream().map(a -> List.of(a.x(), a.y(), a.z())).toList(),
        "stepColours", Packer.pack(Palette.steps()),
        "skin", Packer.pack(shape(skin).toArray(int[][]::new)),
        "creases", creases.pack());
  }

  /** Packs the arrays in the order in which {@code solid-model.js} takes them. */
  @Override
  public Fields fields(int step, double[] damage, double[] displacement) throws IOException {
    double reach = Double.MIN_NORMAL;
    for (double component : displacement) {
      reach = Math.max(reach, Math.abs(component));
    }
    double tick = reach / MOST_DISPLACEMENT;
    CrackGrowth.Surfaces inside = growth.at(step, solid, damage);
    List<int[]> arrays = new ArrayList<>();
    arrays.add(Arrays.stream(skin.elements()).map(e -> Palette.level(damage[e])).toArray());
    arrays.add(inside.steps());
    arrays.addAll(shape(inside.crack()));
    arrays.addAll(shape(inside.zone()));
    for (Surface surface : List.of(skin, inside.crack(), inside.zone())) {
      for (int axis = 0; axis < 3; axis++) {
        int[] moves = new int[surface.nodes().length];
        for (int k = 0; k < moves.length; k++) {
          moves[k] = (int) Math.rint(displacement[3 * surface.nodes()[k] + axis] / tick);
        }
        arrays.add(moves);
      }
    }
    return new Fields(reach, tick, Packer.pack(arrays.toArray(int[][]::new)));
  }

  /** Returns x, y and z of the vertices in ticks, the sizes of the faces, and their corners. */
  private List<int[]> shape(Surface surface) {
    Mesh faces = surface.faces();
    double tick = box.size() / TICKS_ACROSS;
    List<int[]> arrays = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      int[] ticks = new int[faces.nodeCount()];
      for (int k = 0; k < ticks.length; k++) {
        ticks[k] = (int) Math.round(box.offset(faces, k, axis) / tick);
      }
      arrays.add(ticks);
    }
    arrays.add(IntStream.range(0, faces.elementCount()).map(faces::cornerCount).toArray());
    arrays.add(surface.corners());
    return arrays;
  }
}
