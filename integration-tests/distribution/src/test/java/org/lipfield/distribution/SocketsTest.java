package org.lipfield.distribution;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The other tests pass when they see no socket, so this one shows that a socket would be seen. */
@EnabledOnOs(OS.LINUX)
class SocketsTest {
  @Test
  void seesAnOpenPort() throws IOException {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertTrue(Sockets.of(ProcessHandle.current()).contains(server.getInetAddress()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"00000000:1FA5", "00000000000000000000000000000000:1FA5"})
  void doesNotTakeEveryInterfaceForLoopback(String field) throws IOException {
    assertFalse(Sockets.address(field).isLoopbackAddress());
  }
}
