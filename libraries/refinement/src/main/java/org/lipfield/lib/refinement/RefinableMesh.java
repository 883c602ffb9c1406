package org.lipfield.lib.refinement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.topology.Domain;

/**
 * A mesh of triangles or tetrahedra, with what its first ancestor showed of the body: which nodes
 * coincide, how the boundary curves, and what each set of nodes stands for. Immutable.
 *
 * <p>A refinement conforms, keeps each element's hand, and cuts both faces of a slit alike. It
 * depends only on what {@link #store} holds and on the sizes.
 */
public final class RefinableMesh {
  /** A finer mesh, and where its nodes and elements come from. */
  public record Refined(RefinableMesh mesh, Lineage lineage) {}

  private final Mesh mesh;
  private final int[] places;
  private final Bulges bulges;

  /** For each group, the {@link NodeSets cells} that its loose nodes stand for. */
  private final List<int[]> cells;

  RefinableMesh(Mesh mesh, int[] places, Bulges bulges, List<int[]> cells) {
    this.mesh = mesh;
    this.places = places;
    this.bulges = bulges;
    this.cells = cells;
  }

  /**
   * Studies a first mesh, and cuts its other shapes into simplices. Call it once, and go on from
   * each refinement: a refined mesh shows less of the body than its ancestor does.
   *
   * @throws IllegalArgumentException if the mesh is not plane or solid, or an element is flat
   */
  public static Refined of(Mesh first) {
    if (first.dimension() == 1) {
      throw new IllegalArgumentException("the mesh must be plane or solid, but its dimension is 1");
    }
    Domain given = new Domain(first);
    Cutting cutting = new Cutting(first, Places.of(given));
    Lineage lineage = cutting.lineage();
    Domain domain = lineage.changed() ? new Domain(cutting.mesh()) : given;
    int[] places = cutting.places();
    Incidence children = lineage.children();
    NodeSets sets = new NodeSets(first, lineage.parents(), domain, places);
    List<int[]> cells = new ArrayList<>();
    List<Group> groups = new ArrayList<>();
    for (Group group : first.groups()) {
      int[] own = sets.cells(group);
      cells.add(own);
      groups.add(GroupCells.follow(group, domain.mesh(), children, cutting.sides(group), own));
    }
    Bulges bulges = Curvature.of(domain, places, groups);
    return new Refined(
        new RefinableMesh(domain.mesh().withGroups(groups), places, bulges, cells), lineage);
  }

  /** Returns the mesh. Its groups are in the order of the first mesh's. */
  public Mesh mesh() {
    return mesh;
  }

  /**
   * Bisects until no element is larger than it should be.
   *
   * @throws TooManyElementsException as soon as a cut would pass {@code maxElements}
   * @throws IllegalArgumentException if a size is not positive
   */
  public Refined refine(SizeField sizes, int maxElements) {
    GrowingMesh growing = new GrowingMesh(mesh, places, maxElements);
    Bulges finerBulges = bulges.copy();
    Map<Edge, Integer> middles = new Bisection(growing, finerBulges).refine(sizes);

    int count = growing.elementCount();
    Incidence children =
        new Incidence(
            mesh.elementCount(), count, child -> 1, (child, corner) -> growing.parent(child));
    Lineage lineage =
        new Lineage(
            mesh.nodeCount(),
            mesh.elementCount(),
            IntStream.range(0, count).map(k -> growing.parent(children.cell(k))).toArray(),
            middles.keySet().stream().map(edge -> new int[] {edge.low(), edge.high()}).toList());
    if (!lineage.changed()) {
      return new Refined(this, lineage);
    }
    Mesh finer = growing.toMesh(children::cell);
    List<int[]> finerCells =
        cells.stream().map(own -> GroupCells.halved(own, GroupCells.STRIDE, middles)).toList();
    List<Group> groups = new ArrayList<>();
    for (Group group : mesh.groups()) {
      int[] sides = GroupCells.halved(group.sides(), mesh.dimension() == 2 ? 2 : 4, middles);
      groups.add(GroupCells.follow(group, finer, children, sides, finerCells.get(groups.size())));
    }
    return new Refined(
        new RefinableMesh(finer.withGroups(groups), growing.places(), finerBulges, finerCells),
        lineage);
  }

  /**
   * Returns a plane mesh with no rows and with rounder triangles, or a solid as it is. Each
   * triangle keeps its number, but may swap a part with a neighbour of its label.
   *
   * @param label is negative for a triangle that must stay. Triangles of one label must all lie in
   *     one element of the first mesh, so that groups and curves stay too
   * @param firstNode the nodes before this one do not move
   */
  public RefinableMesh loosened(IntUnaryOperator label, int firstNode) {
    if (mesh.dimension() == 3) {
      return this;
    }
    // A flipped side would be in no cell of a set of nodes, so a later node on it would not join.
    BitSet inCells = new BitSet();
    cells.forEach(own -> Arrays.stream(own).forEach(inCells::set));
    IntUnaryOperator free =
        e ->
            inCells.get(mesh.node(e, 0))
                    && inCells.get(mesh.node(e, 1))
                    && inCells.get(mesh.node(e, 2))
                ? -1
                : label.applyAsInt(e);
    double[] coordinates = Shaking.of(mesh, free, firstNode);
    int[] corners = EdgeFlips.of(Mesh.ofTriangles(coordinates, mesh.nodes()), free);
    return new RefinableMesh(
        Mesh.ofTriangles(coordinates, corners).withGroups(mesh.groups()), places, bulges, cells);
  }

  /** Returns all of this but the names of its groups, as two arrays for a checkpoint. */
  public StoredMesh store() {
    return StoredMesh.of(mesh, places, bulges, cells);
  }
}
