package org.lipfield.mesh.abaqus;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.InputException;
import org.lipfield.lib.meshreading.CellType;
import org.lipfield.lib.meshreading.Cursor;

/** The element types of Abaqus, told by their names, and the user elements of a file. */
final class AbaqusElementTypes {
  /** In each name of this family, the digit is the number of nodes. */
  private static final Pattern SURFACE =
      Pattern.compile(
          "(?:CPEG?|CPS|CG?AX|(?:DCC?|AC|EMC|WARP)(?:2D|AX)|(?:M|SFM|R)3D|D?S|STRI)([34689]).*");

  private static final Pattern AXISYMMETRIC = Pattern.compile("(?:CG?|DCC?|AC)AX[34689].*");
  private static final Pattern SOLID =
      Pattern.compile("(?:C|DCC?|AC|EC|EMC|FC|Q|COH|GK|CIN)3D.*|(?:SC|CSS|CCL)[0-9].*");
  private static final Pattern LINE =
      Pattern.compile("(?:T[23]D|RB?2D|RB3D|RAX|DC1D)2.*|(?:B|PIPE)[23][13].*|[SM]AX1|FRAME[23]D");
  private static final Pattern CURVED_LINE =
      Pattern.compile("(?:T[23]D|DC1D)3.*|(?:B|PIPE)[23]2.*|[SM]AX2");
  private static final Pattern DISCRETE =
      Pattern.compile("MASS|ROTARYI|HEATCAP|(?:SPRING|DASHPOT|CONN|DCOUP|GAP|JOINT).*");
  private static final Pattern USER = Pattern.compile("V?U[0-9]+");

  private final Map<String, Integer> userNodes = new HashMap<>();

  /** Reads {@code *User element}. */
  void declare(Block block) {
    String nodes = block.require("NODES");
    if (!nodes.matches("[0-9]{1,6}")) {
      throw block.error(Cursor.quote(nodes) + " is not a number of nodes", Cursor.DAMAGED);
    }
    userNodes.put(Keyword.key(block.require("TYPE")), Integer.parseInt(nodes));
  }

  /**
   * Returns the type of the elements of a block, or null for masses, springs and the like.
   *
   * @throws InputException if they are solids, or of a type that cannot be solved
   */
  @Nullable CellType of(Block block, Omissions omissions) {
    String name = Keyword.key(block.require("TYPE"));
    Matcher surface = SURFACE.matcher(name);
    if (SOLID.matcher(name).matches()) {
      throw CellType.solid(block.place(), name);
    } else if (USER.matcher(name).matches()) {
      return byNodes(userNodes(name, block), name, block);
    } else if (surface.matches()) {
      if (AXISYMMETRIC.matcher(name).matches()) {
        omissions.add("read axisymmetric elements as plane ones", name);
      }
      return byNodes(Integer.parseInt(surface.group(1)), name, block);
    } else if (LINE.matcher(name).matches()) {
      return new CellType(2, 2);
    } else if (CURVED_LINE.matcher(name).matches()) {
      return new CellType(2, 3);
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
    for (boolean any = data.nextLine(); any && data.hasField(); fields++) {
      data.label("a node number");
    }
    return fields - 1;
  }

  /** A user's solid with 4, 6 or 8 nodes passes here, and is refused for leaving the plane. */
  private static CellType byNodes(int nodes, String name, Block block) {
    return switch (nodes) {
      case 1, 2 -> new CellType(nodes, nodes);
      case 3, 6 -> new CellType(3, nodes);
      case 4, 8, 9 -> new CellType(4, nodes);
      case 10, 15, 20, 27 -> throw CellType.solid(block.place(), name);
      default -> throw unsupported(name, block);
    };
  }

  private static InputException unsupported(String name, Block block) {
    return block.error(
        "the element type " + Cursor.quote(name) + " is not supported",
        "Use plane elements such as CPE3, CPE4, CPS3 or CPS4, and remove cohesive, gasket and"
            + " infinite ones");
  }
}
