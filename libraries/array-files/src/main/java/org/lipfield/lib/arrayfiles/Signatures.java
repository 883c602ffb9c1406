package org.lipfield.lib.arrayfiles;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Tells the containers apart by their first bytes, and loads none of the code that reads them. */
public final class Signatures {
  private Signatures() {}

  /** Tells whether a file starts as HDF5 does, and so netCDF-4. */
  public static boolean isHdf5(byte[] head) {
    return startsWith(head, "\u0089HDF\r\n\u001A\n");
  }

  /** Tells whether a file starts as HDF5 does, and has one of some names near its start. */
  public static boolean isHdf5With(byte[] head, String... names) {
    return isHdf5(head)
        && Arrays.stream(names).anyMatch(new String(head, StandardCharsets.ISO_8859_1)::contains);
  }

  /** Tells whether a file starts as netCDF does in its classic or either 64-bit form. */
  public static boolean isClassicNetcdf(byte[] head) {
    return startsWith(head, "CDF\1") || startsWith(head, "CDF\2") || startsWith(head, "CDF\5");
  }

  private static boolean startsWith(byte[] head, String start) {
    int length = Math.min(head.length, start.length());
    return new String(head, 0, length, StandardCharsets.ISO_8859_1).equals(start);
  }
}
