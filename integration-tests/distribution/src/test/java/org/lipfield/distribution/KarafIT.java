package org.lipfield.distribution;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The .kar in Apache Karaf. */
class KarafIT extends PlatformChecks {
  @Override
  String platform() {
    return "karaf";
  }

  @Override
  Program install(boolean full) throws IOException, InterruptedException {
    closePortsAndRepositories();
    assertTrue(home.resolve("bin/karaf").toFile().setExecutable(true));
    Program console = launch("bin/karaf");
    // The console answers before Karaf has installed its own features.
    console.await(() -> Program.read(home.resolve("data/log/karaf.log")).contains("| Done."));
    console.repeat("kar:list", "KAR Name");
    console.type(Manual.command("kar:install"));
    console.type(
        Manual.command(full ? "feature:install lipfield/" : "feature:install lipfield-host"));
    return console;
  }

  @Override
  String listBundles() {
    return "bundle:list -s";
  }

  @Override
  String startBundle() {
    return "bundle:install --start";
  }

  /** As it comes, Karaf listens for SSH, JMX and shutdown, and downloads what it lacks. */
  private void closePortsAndRepositories() throws IOException {
    edit("org.apache.karaf.features.cfg", "(?m)^ *(ssh|management)/.*\n", "");
    edit("org.ops4j.pax.url.mvn.cfg", "\\z", "\norg.ops4j.pax.url.mvn.offline=true\n");
    edit("custom.properties", "\\z", "\nkaraf.shutdown.port=-1\n");
  }

  private void edit(String name, String pattern, String replacement) throws IOException {
    Path file = home.resolve("etc").resolve(name);
    Files.writeString(file, Files.readString(file).replaceAll(pattern, replacement));
  }
}
