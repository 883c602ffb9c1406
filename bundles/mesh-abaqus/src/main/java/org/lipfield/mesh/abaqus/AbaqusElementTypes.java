package org.lipfield.mesh.abaqus;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.InputException;
import org.lipfield.lib.meshreading.CellType;
import org.lipfield.lib.meshreading.Cursor;
import org.lipfield.lib.meshreading.MeshFiles;

/** The element types of Abaqus, told by their names, and the user elements of a file. */
final class AbaqusElementTypes {
  /** In each name of this family, the digit is the number of nodes. */
  private static final Pattern SURFACE =
      Pattern.compile(
          "(?:CPEG?|CPS|CG?AX|(?:DCC?|AC|EMC|WARP)(?:2D|AX)|(?:M|SFM|R)3D|D?S|STRI)([34689]).*");

  private static final Pattern AXISYMMETRIC = Pattern.compile("(?:CG?|DCC?|AC)AX[34689].*");
  private static final Pattern SHELL = Pattern.compile("(?:M3D|D?S|STRI)[34689].*");
  private static final Pattern SOLID =
      Pattern.compile("(?:(?:C|DCC?|AC|EC|EMC|FC|Q)3D|SC|CSS)([4568]|1[035]|2[07])(?:[A-Z].*)?");
  private static final Pattern COHESIVE = Pattern.compile("COH.*");
  private static final Pattern LINE =
      Pattern.compile("(?:T[23]D|RB?2D|RB3D|RAX|DC1D)2.*|(?:B|PIPE)[23][13].*|[SM]AX1|FRAME[23]D");
  private static final Pattern CURVED_LINE =
      Pattern.compile("(?:T[23]D|DC1D)3.*|(?:B|PIPE)[23]2.*|[SM]AX2");
  private static final Pattern DISCRETE =
      Pattern.compile("MASS|ROTARYI|HEATCAP|(?:SPRING|DASHPOT|CONN|DCOUP|GAP|JOINT).*");
  private static final Pattern USER = Pattern.compile("V?U[0-9]+");

  private final Map<String, Integer> userNodes = new HashMap<>();
  private final Set<String> planeUserTypes = new HashSet<>();

  /** Reads {@code *User element}. */
  void declare(Block block) {
    String nodes = block.require("NODES");
    if (!nodes.matches("[0-9]{1,6}")) {
      throw block.error(Cursor.quote(nodes) + " is not a number of nodes", Cursor.DAMAGED);
    }
    String name = Keyword.key(block.require("TYPE"));
    userNodes.put(name, Integer.parseInt(nodes));
    if (block.keyword().choice("COORDINATES", "3").equals("2")) {
      planeUserTypes.add(name);
    }
  }

  /** Tells whether a block holds shells or membranes, whose faces are labelled in their own way. */
  static boolean isShell(Block block) {
    return SHELL.matcher(Keyword.key(block.require("TYPE"))).matches();
  }

  /**
   * Returns the type of the elements of a block, or null for masses, springs and the like.
   *
   * @param inSpace whether the nodes leave the x-y plane, which tells a user's solid from a plane
   *     element with as many nodes
   * @throws InputException if they are of a type that cannot be solved
   */
  @Nullable CellType of(Block block, BooleanSupplier inSpace, Omissions omissions) {
    String name = Keyword.key(block.require("TYPE"));
    Matcher solid = SOLID.matcher(name);
    Matcher surface = SURFACE.matcher(name);
    if (solid.matches()) {
      return solid(Integer.parseInt(solid.group(1)), name, block);
    } else if (USER.matcher(name).matches()) {
      int nodes = userNodes(name, block);
      boolean isSolid = nodes > 3 && !planeUserTypes.contains(name) && inSpace.getAsBoolean();
      return isSolid ? solid(nodes, name, block) : plane(nodes, name, block);
    } else if (surface.matches()) {
      if (AXISYMMETRIC.matcher(name).matches()) {
        omissions.add(
            "these elements are plane unless the case has " + MeshFiles.AXISYMMETRY, name);
      }
      return plane(Integer.parseInt(surface.group(1)), name, block);
    } else if (LINE.matcher(name).matches()) {
      return new CellType(1, 2, 2);
    } else if (CURVED_LINE.matcher(name).matches()) {
      return new CellType(1, 2, 3);
    } else if (DISCRETE.matcher(name).matches()) {
      omissions.add("left out the elements of these types", name);
      return null;
    }
    throw unsupported(name, block);
  }

  /** A file that is meant to be included may leave the declaration to another. */
  private int userNodes(String name, Block block) {
    Integer declared = userNodes.get(name);
    if (declared != null) {
      return declared;
    }
    DataLines data = block.data();
    int fields = 0;
    // A full line has 16 entries, and ends in a comma if the element goes on.
    for (boolean more = data.nextLine(); more && data.hasField(); fields++) {
      data.label("a node number");
      more = data.hasField() || (fields % 16 == 15 && data.endsWithComma() && data.nextLine());
    }
    return fields - 1;
  }

  private static CellType plane(int nodes, String name, Block block) {
    return switch (nodes) {
      case 1, 2 -> new CellType(nodes - 1, nodes, nodes);
      case 3, 6 -> new CellType(2, 3, nodes);
      case 4, 8, 9 -> new CellType(2, 4, nodes);
      default -> throw unsupported(name, block);
    };
  }

  private static CellType solid(int nodes, String name, Block block) {
    return switch (nodes) {
      case 4, 10 -> new CellType(3, 4, nodes);
      case 5, 13 -> new CellType(3, 5, nodes);
      case 6, 15 -> new CellType(3, 6, nodes);
      case 8, 20, 27 -> new CellType(3, 8, nodes);
      default -> throw unsupported(name, block);
    };
  }

  private static InputException unsupported(String name, Block block) {
    return block.error(
        "the element type " + Cursor.quote(name) + " is not supported",
        COHESIVE.matcher(name).matches()
            ? "Remove cohesive elements and merge the nodes on their two sides: damage needs none"
            : "Use plane or solid elements, such as CPE3, CPS4, C3D4 or C3D8, and remove gasket"
                + " and infinite ones");
  }
}
