package org.lipfield.lib.binding;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.text.Spelling;

/** Finds a mesh's group by its name, by its number, or by either after its kind and a colon. */
public final class Groups {
  private Groups() {}

  /**
   * Returns the one group that a name means. Formats let a set of elements and a set of nodes share
   * a name or a number; the sort that is wanted wins.
   *
   * @param ofElements true to prefer a group of elements, false to prefer one of sides or nodes
   * @param place where the name was given
   * @throws InputException if no group has the name, or several that differ do
   */
  public static Group find(Mesh mesh, String name, boolean ofElements, String place) {
    List<Group> found = matching(mesh, group -> group.name().equals(name));
    if (found.isEmpty()) {
      found = matching(mesh, group -> aliases(group).contains(name));
    }
    if (found.isEmpty()) {
      throw new InputException(
          place,
          "the mesh has no group \"" + name + "\"",
          mesh.groups().isEmpty()
              ? "It has no groups at all: name some in the mesher, or select with where = { x = 0.0 }"
              : Spelling.suggest(name, mesh.groups().stream().map(Group::name).toList()));
    }
    List<Group> fitting =
        found.stream().filter(group -> (group.elements().length > 0) == ofElements).toList();
    List<Group> candidates = fitting.isEmpty() ? found : fitting;
    Group best =
        Collections.max(candidates, Comparator.comparingInt(group -> group.sides().length));
    if (!candidates.stream().allMatch(group -> Arrays.equals(group.nodes(), best.nodes()))) {
      throw new InputException(
          place,
          "several groups of the mesh are called \"" + name + "\"",
          "Use "
              + candidates.stream()
                  .map(group -> "\"" + group.kind() + ":" + number(group) + "\"")
                  .collect(Collectors.joining(" or ")));
    }
    return best;
  }

  private static List<Group> matching(Mesh mesh, Predicate<Group> test) {
    return mesh.groups().stream().filter(test).toList();
  }

  private static List<String> aliases(Group group) {
    String kind = group.kind() + ":";
    return List.of(number(group), "#" + number(group), kind + number(group), kind + group.name());
  }

  /** Returns a group's number, or its name if it has none. */
  private static String number(Group group) {
    return group.number().isPresent() ? String.valueOf(group.number().getAsInt()) : group.name();
  }
}
