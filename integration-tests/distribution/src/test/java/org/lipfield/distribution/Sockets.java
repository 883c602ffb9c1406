package org.lipfield.distribution;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads from Linux's {@code /proc} which network addresses a process has bound. */
final class Sockets {
  private static final int LOCAL_ADDRESS = 1;
  private static final int INODE = 9;

  private Sockets() {}

  /** Returns the local address of each TCP and UDP socket; none if the process has ended. */
  static Set<InetAddress> of(ProcessHandle process) {
    Path folder = Path.of("/proc", Long.toString(process.pid()));
    Set<InetAddress> addresses = new HashSet<>();
    try {
      Set<String> open = openFiles(folder);
      for (String protocol : List.of("tcp", "tcp6", "udp", "udp6")) {
        Path table = folder.resolve("net").resolve(protocol);
        for (String row : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
          String[] fields = row.strip().split("\\s+", -1);
          if (open.contains("socket:[" + fields[INODE] + "]")) {
            addresses.add(address(fields[LOCAL_ADDRESS]));
          }
        }
      }
    } catch (IOException | UncheckedIOException ended) {
      return addresses;
    }
    return addresses;
  }

  /** Decodes {@code ADDRESS:PORT}, whose address is hexadecimal words in the processor's order. */
  static InetAddress address(String field) throws IOException {
    int digits = field.indexOf(':');
    ByteBuffer bytes = ByteBuffer.allocate(digits / 2).order(ByteOrder.nativeOrder());
    for (int word = 0; word < digits; word += 8) {
      bytes.putInt(Integer.parseUnsignedInt(field, word, word + 8, 16));
    }
    return InetAddress.getByAddress(bytes.array());
  }

  private static Set<String> openFiles(Path process) throws IOException {
    try (Stream<Path> descriptors = Files.list(process.resolve("fd"))) {
      return descriptors.map(Sockets::target).collect(Collectors.toSet());
    }
  }

  private static String target(Path descriptor) {
    try {
      return Files.readSymbolicLink(descriptor).toString();
    } catch (IOException closedMeanwhile) {
      return "";
    }
  }
}
