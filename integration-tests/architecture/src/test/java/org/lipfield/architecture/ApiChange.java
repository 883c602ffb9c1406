package org.lipfield.architecture;

import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import aQute.bnd.version.Version;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** How one package differs between two snapshots, judged by the rules of semantic versioning. */
record ApiChange(String packageName, Verdict verdict, List<String> details) {
  enum Verdict {
    /** Nothing that worked can fail, and the package's version tells of what is new. */
    COMPATIBLE,
    /** Nothing that worked can fail, but the package needs a higher minor version. */
    NEEDS_MINOR_VERSION,
    /** A program that was built against the older snapshot may fail. */
    BREAKING
  }

  /** Returns a change for each package that differs. */
  static List<ApiChange> between(String older, String newer) throws Exception {
    return ApiSnapshot.parse(newer).diff(ApiSnapshot.parse(older)).getChildren().stream()
        .filter(pack -> pack.getDelta() != Delta.UNCHANGED)
        .map(pack -> new ApiChange(pack.getName(), judge(pack), details(pack, "").toList()))
        .toList();
  }

  @Override
  public String toString() {
    return packageName + " is " + verdict + "\n  " + String.join("\n  ", details) + "\n";
  }

  private static Verdict judge(Diff pack) {
    if (pack.getDelta() == Delta.ADDED) {
      return Verdict.COMPATIBLE;
    }
    if (pack.getDelta() == Delta.REMOVED || pack.getDelta() == Delta.MAJOR) {
      return Verdict.BREAKING;
    }
    Version was = version(pack.getOlder());
    Version is = version(pack.getNewer());
    // Bundles import a range that starts at the version they saw, and ends at the next major one.
    if (is.getMajor() != was.getMajor() || is.compareTo(was) < 0) {
      return Verdict.BREAKING;
    }
    return pack.getDelta() == Delta.MINOR && is.getMinor() == was.getMinor()
        ? Verdict.NEEDS_MINOR_VERSION
        : Verdict.COMPATIBLE;
  }

  private static Version version(Tree pack) {
    return Arrays.stream(pack.getChildren())
        .filter(child -> child.getType() == Type.VERSION)
        .map(child -> Version.parseVersion(child.getName()))
        .findFirst()
        .orElseThrow();
  }

  private static Stream<String> details(Diff element, String parents) {
    String path = parents + " " + element.getName();
    return switch (element.getDelta()) {
      case UNCHANGED, IGNORED -> Stream.empty();
      case ADDED, REMOVED -> Stream.of(element.getDelta() + " " + element.getType() + path);
      default ->
          element.getChildren().stream()
              .flatMap(child -> details(child, element.getType() == Type.PACKAGE ? "" : path));
    };
  }
}
