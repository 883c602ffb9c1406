package org.lipfield.lib.resultfiles.vtk;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.zip.Adler32;

/**
 * Deflates doubles, of which only the zeros are shortened. The digits of a vector or tensor field
 * seldom repeat, and zlib takes far longer to find that out, even with no search for matches.
 *
 * <p>The stream is that of RFC 1950, and holds one block with the fixed codes of RFC 1951.
 */
final class ZeroPacker {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final int ZLIB_HEADER = 0x0178;
  private static final int LAST_FIXED_BLOCK = 0b011;

  /** Each byte's code, above four bits that hold its length. */
  private static final int[] LITERALS = new int[256];

  /** The 7 bits of a length, and the 5 zero bits that say to copy from the byte before. */
  private static final int REPEAT_BITS = 12;

  private static final int REPEAT_SEVEN = reversed(261 - 256, 7);
  private static final int REPEAT_EIGHT = reversed(262 - 256, 7);

  static {
    for (int value = 0; value < LITERALS.length; value++) {
      LITERALS[value] =
          value < 144
              ? (reversed(0x30 + value, 8) << 4) | 8
              : (reversed(0x190 + value - 144, 9) << 4) | 9;
    }
  }

  private final byte[] packed;
  private int size;
  private long pending;
  private int pendingBits;

  private ZeroPacker(byte[] packed) {
    this.packed = packed;
  }

  /**
   * Packs the first bytes of an array, and returns how many they have become.
   *
   * @param packed has room for an eighth more, and 32 bytes
   */
  static int pack(byte[] plain, int length, byte[] packed) {
    ZeroPacker packer = new ZeroPacker(packed);
    packer.put(ZLIB_HEADER, 16);
    packer.put(LAST_FIXED_BLOCK, 3);
    packer.putDoubles(plain, length);
    packer.put(0, 7); // The end of the block.
    packer.put(0, -packer.pendingBits & 7);
    Adler32 checksum = new Adler32();
    checksum.update(plain, 0, length);
    packer.put(Integer.toUnsignedLong(Integer.reverseBytes((int) checksum.getValue())), 32);
    return packer.size;
  }

  private void putDoubles(byte[] plain, int length) {
    long last = -1;
    for (int at = 0; at < length; at += Long.BYTES) {
      long bits = (long) LONGS.get(plain, at);
      if (bits != 0) {
        putLiterals((int) bits);
        putLiterals((int) (bits >>> Integer.SIZE));
      } else if (last == 0) {
        put(REPEAT_EIGHT, REPEAT_BITS);
      } else {
        put((LITERALS[0] >> 4) | (REPEAT_SEVEN << 8), 8 + REPEAT_BITS);
      }
      last = bits;
    }
  }

  private void putLiterals(int fourBytes) {
    long codes = 0;
    int count = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      int literal = LITERALS[(fourBytes >>> shift) & 0xFF];
      codes |= (long) (literal >> 4) << count;
      count += literal & 0xF;
    }
    put(codes, count);
  }

  /** Appends at most 56 bits, the lowest first. */
  private void put(long bits, int count) {
    pending |= bits << pendingBits;
    pendingBits += count;
    LONGS.set(packed, size, pending);
    size += pendingBits >>> 3;
    pending >>>= pendingBits & ~7;
    pendingBits &= 7;
  }

  /** A code is sent with its highest bit first. */
  private static int reversed(int code, int length) {
    return Integer.reverse(code) >>> (Integer.SIZE - length);
  }
}
