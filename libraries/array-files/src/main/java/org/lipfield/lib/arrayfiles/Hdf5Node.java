package org.lipfield.lib.arrayfiles;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.lipfield.api.InputException;
import org.lipfield.lib.meshreading.Cursor;

/**
 * A group or a dataset of an HDF5 file. Whatever is wrong with the file comes out as an {@link
 * InputException}. Soft and external links are not followed, so no other file is ever opened.
 */
public final class Hdf5Node {
  /** The cure for a binary file that breaks the rules of its format. */
  public static final String DAMAGED = "The file is damaged: copy or export it again";

  private final Path file;
  private final int fileSize;
  private final String path;
  private final Node node;

  private Hdf5Node(Path file, int fileSize, String path, Node node) {
    this.file = file;
    this.fileSize = fileSize;
    this.path = path;
    this.node = node;
  }

  /** Returns the root group of a file with the given content. */
  public static Hdf5Node root(Path file, byte[] content) {
    String place = file.toString();
    long end = Hdf5Faults.inHeaders(place, () -> Hdf5Faults.claimedLength(content));
    if (end > content.length) {
      throw new InputException(
          place, "the file has " + content.length + " of its " + end + " bytes", Cursor.TRUNCATED);
    }
    Node root = Hdf5Faults.inHeaders(place, () -> HdfFile.fromBytes(content));
    return new Hdf5Node(file, content.length, "", root);
  }

  /** Returns the last part of the path. */
  public String name() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Returns the file and the path in it. */
  public String place() {
    return path.isEmpty() ? file.toString() : file + ", " + path.replaceAll("\\p{Cc}", "?");
  }

  /** Returns the members of a group, by name. A dataset has none. */
  public List<Hdf5Node> children() {
    return new TreeMap<>(members())
        .entrySet().stream().map(entry -> below(entry.getKey(), entry.getValue())).toList();
  }

  /** Returns a member of a group, if it is there. */
  public Optional<Hdf5Node> child(String name) {
    return Optional.ofNullable(members().get(name)).map(member -> below(name, member));
  }

  /** Returns a member that the format requires. */
  public Hdf5Node required(String name) {
    return child(name).orElseThrow(() -> damaged("it lacks " + name));
  }

  /** Returns an attribute, if there is one of that name and it is an integer. */
  public OptionalLong integer(String attribute) {
    Object value = attribute(attribute);
    return value instanceof Number number && !(value instanceof Double || value instanceof Float)
        ? OptionalLong.of(number.longValue())
        : OptionalLong.empty();
  }

  /** Returns an attribute with no blanks round it, if there is one of that name and it is text. */
  public Optional<String> text(String attribute) {
    return attribute(attribute) instanceof String text
        ? Optional.of(text.trim())
        : Optional.empty();
  }

  /** Returns the length of a dataset along its first index, whether or not it was written. */
  public int length() {
    int[] shape = Hdf5Faults.inHeaders(place(), dataset()::getDimensions);
    return shape.length == 0 ? 1 : shape[0];
  }

  /** Returns the values of a dataset, or nothing if none were ever written. */
  public Optional<StoredArray> written() {
    return Hdf5Values.of(place(), dataset(), fileSize);
  }

  /** Returns the values of a dataset that the format requires. */
  public StoredArray array() {
    return written().orElseThrow(() -> damaged("its values were never written"));
  }

  /** Returns the refusal of a file for what this node holds. */
  public InputException damaged(String problem) {
    return new InputException(place(), problem, DAMAGED);
  }

  private Hdf5Node below(String name, Node member) {
    return new Hdf5Node(file, fileSize, path + "/" + name, member);
  }

  private Map<String, Node> members() {
    return node instanceof Group group
        ? Hdf5Faults.inHeaders(place(), group::getChildren)
        : Map.of();
  }

  private Dataset dataset() {
    if (node instanceof Dataset dataset) {
      return dataset;
    }
    throw damaged("an array should be stored here");
  }

  /** Returns a value that stands alone, or first in a list; or else an empty list. */
  private Object attribute(String name) {
    return Hdf5Faults.inHeaders(
        place(),
        () -> {
          Attribute found = node.isLink() ? null : node.getAttribute(name);
          Object value = found == null ? null : found.getData();
          if (value == null) {
            return List.of();
          }
          return value.getClass().isArray() ? Array.get(value, 0) : value;
        });
  }
}
