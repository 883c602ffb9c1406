package org.lipfield.lib.resultfiles.vtk;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.junit.jupiter.api.Test;

class ZeroPackerTest {
  @Test
  void zlibReadsBackAnyMixOfZerosAndNumbers() throws DataFormatException {
    Random random = new Random(3);
    for (int count = 0; count < 300; count++) {
      double zeros = random.nextDouble(-0.2, 1.2);
      ByteBuffer plain = ByteBuffer.allocate(Long.BYTES * count);
      while (plain.hasRemaining()) {
        plain.putLong(random.nextDouble() < zeros ? 0 : random.nextLong() >> random.nextInt(64));
      }
      roundTrip(plain.array());
    }
  }

  @Test
  void theLongestCodesFitAndZerosShrink() throws DataFormatException {
    byte[] plain = new byte[8000];
    assertTrue(roundTrip(plain) < plain.length / 5);
    Arrays.fill(plain, (byte) 0xFF);
    assertTrue(roundTrip(plain) > plain.length);
  }

  private static int roundTrip(byte[] plain) throws DataFormatException {
    byte[] packed = new byte[plain.length + plain.length / 8 + 32];
    int size = ZeroPacker.pack(plain, plain.length, packed);
    Inflater inflater = new Inflater();
    inflater.setInput(packed, 0, size);
    byte[] read = new byte[plain.length + 1];
    assertArrayEquals(plain, Arrays.copyOf(read, inflater.inflate(read)));
    assertTrue(inflater.finished());
    assertEquals(0, inflater.getRemaining());
    inflater.end();
    return size;
  }
}
