package org.lipfield.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.security.auth.module.UnixSystem;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lipfield.output.summary.Json;

/** A headless Chromium, driven over WebDriver through a ChromeDriver of its own on loopback. */
final class Browser {
  static final String HOME = "\uE011";
  static final String RIGHT = "\uE014";

  private static final List<String> FLAGS =
      List.of(
          "--headless",
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--disable-dev-shm-usage",
          "--window-size=1300,950");

  private final Process driver;
  private String address = "";

  private Browser(Process driver) {
    this.driver = driver;
  }

  /** Starts a browser with a new profile in a folder, or skips the test if none is installed. */
  static Browser start(Path profile) throws IOException {
    List<Path> drivers = Programs.find("chromedriver");
    List<Path> browsers = Programs.find("chromium", "chromium-browser", "google-chrome");
    if (drivers.isEmpty() || browsers.isEmpty()) {
      throw Programs.skip("report.html was not tried: put chromium and chromedriver on the PATH");
    }
    List<String> flags = new ArrayList<>(FLAGS);
    flags.add("--user-data-dir=" + profile);
    if (new UnixSystem().getUid() == 0) {
      flags.add("--no-sandbox"); // Chromium does not start as root with its sandbox.
    }
    ProcessBuilder command = new ProcessBuilder(drivers.get(0).toString(), "--port=0");
    Browser browser = new Browser(command.redirectError(ProcessBuilder.Redirect.DISCARD).start());
    try {
      browser.connect(Map.of("binary", browsers.get(0).toString(), "args", flags));
    } catch (IOException e) {
      browser.driver.destroy();
      throw e;
    }
    return browser;
  }

  private void connect(Map<String, Object> options) throws IOException {
    BufferedReader log = driver.inputReader(UTF_8);
    Matcher port = Pattern.compile("successfully on port (\\d+)").matcher("");
    while (!port.find()) {
      String line = log.readLine();
      if (line == null) {
        throw new IOException("ChromeDriver ended before it listened");
      }
      port.reset(line);
    }
    address = "http://127.0.0.1:" + port.group(1) + "/session";
    Map<String, Object> wanted =
        Map.of("goog:chromeOptions", options, "goog:loggingPrefs", Map.of("browser", "ALL"));
    JsonTree session = send("POST", "", Map.of("capabilities", Map.of("alwaysMatch", wanted)));
    address += "/" + session.at("sessionId");
  }

  void open(Path page) throws IOException {
    send("POST", "/url", Map.of("url", page.toUri().toString()));
  }

  /** Returns the value of a JavaScript expression, in which {@code $} finds an element. */
  Object evaluate(String expression) throws IOException {
    String script = "const $ = (css) => document.querySelector(css); return " + expression;
    return send("POST", "/execute/sync", Map.of("script", script, "args", List.of())).value();
  }

  /** Waits until an element has some text, and what came with it has been drawn. */
  void await(String css, String text) throws IOException {
    evaluate(
        """
        new Promise(function check(done) {
          requestAnimationFrame(() => $('%s').textContent.includes('%s')
              ? requestAnimationFrame(done) : check(done));
        })
        """
            .formatted(css, text));
  }

  void click(String css) throws IOException {
    send("POST", element(css) + "/click", Map.of());
  }

  void type(String css, String keys) throws IOException {
    send("POST", element(css) + "/value", Map.of("text", keys));
  }

  /** Presses the mouse on the middle of an element, and releases it some pixels away. */
  void drag(String css, int right, int down) throws IOException {
    List<Object> moves =
        List.of(
            Map.of("type", "pointerMove", "origin", reference(css), "x", 0, "y", 0),
            Map.of("type", "pointerDown", "button", 0),
            Map.of("type", "pointerMove", "origin", "pointer", "x", right, "y", down),
            Map.of("type", "pointerUp", "button", 0));
    Object mouse = Map.of("type", "pointer", "id", "mouse", "actions", moves);
    send("POST", "/actions", Map.of("actions", List.of(mouse)));
  }

  /** Saves what the window shows, as a PNG. */
  void screenshot(Path file) throws IOException {
    String png = (String) send("GET", "/screenshot", Map.of()).value();
    Files.write(file, Base64.getDecoder().decode(png));
  }

  /** Returns what the console has received since the last call. */
  List<?> console() throws IOException {
    return (List<?>) send("POST", "/se/log", Map.of("type", "browser")).value();
  }

  void close() throws IOException {
    try {
      send("DELETE", "", Map.of());
    } finally {
      driver.destroy();
    }
  }

  private Map<?, ?> reference(String css) throws IOException {
    return (Map<?, ?>)
        send("POST", "/element", Map.of("using", "css selector", "value", css)).value();
  }

  private String element(String css) throws IOException {
    return "/element/" + reference(css).values().iterator().next();
  }

  private JsonTree send(String method, String path, Map<String, Object> body) throws IOException {
    HttpURLConnection http =
        (HttpURLConnection) URI.create(address + path).toURL().openConnection(Proxy.NO_PROXY);
    http.setRequestMethod(method);
    http.setRequestProperty("Content-Type", "application/json");
    http.setReadTimeout(120_000);
    if (!method.equals("GET")) {
      http.setDoOutput(true);
      try (OutputStream out = http.getOutputStream()) {
        Json.write(body, out);
      }
    }
    boolean refused = http.getResponseCode() != HttpURLConnection.HTTP_OK;
    try (InputStream in = refused ? http.getErrorStream() : http.getInputStream()) {
      JsonTree answer = JsonTree.parse(new String(in.readAllBytes(), UTF_8));
      if (refused) {
        throw new IOException(path + ": " + answer.at("value", "message") + " " + body);
      }
      return new JsonTree(answer.at("value"));
    }
  }
}
