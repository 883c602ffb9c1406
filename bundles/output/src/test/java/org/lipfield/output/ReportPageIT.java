package org.lipfield.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.simulation.Outcome;

/** The report in a real browser, used with the keyboard and the mouse. */
@Tag("slow")
class ReportPageIT {
  /** The canvas is read through a copy, since Chromium warns of reading one twice. */
  private static final String PIXELS =
      """
      (({ width, height }) => {
        const copy = new OffscreenCanvas(width, height).getContext('2d');
        copy.drawImage($('#canvas'), 0, 0);
        return new Uint32Array(copy.getImageData(0, 0, width, height).data.buffer);
      })($('#canvas'))\
      """;

  @TempDir static Path profile;
  private static Browser browser;

  @TempDir Path folder;

  @BeforeEach
  void startBrowser() throws IOException {
    if (browser == null) {
      browser = Browser.start(profile);
    }
  }

  @AfterEach
  void consoleIsSilent() throws IOException {
    if (browser != null) {
      assertEquals(List.of(), browser.console());
    }
  }

  @AfterAll
  static void closeBrowser() throws IOException {
    if (browser != null) {
      browser.close();
    }
  }

  private void open(String stepLabel) throws IOException {
    browser.open(folder.resolve("report.html"));
    browser.await("#step", stepLabel);
  }

  private static Object picture() throws IOException {
    browser.await("#step", "");
    return browser.evaluate(PIXELS + ".reduce((hash, pixel) => (31 * hash + pixel) | 0)");
  }

  /** Returns the area that is drawn in a colour of damage above 0.07, in the units of the mesh. */
  private static double damagedArea() throws IOException {
    return area("(p) => (p & 255) > ((p >> 8) & 255) + 10 || (p & 0xff00) < 0x1800");
  }

  private static double area(String ofPixels) throws IOException {
    String pixelsPerUnit = "2 * parseFloat($('#ruler').style.width) / $('#ruler').textContent";
    return (Double)
        browser.evaluate(
            PIXELS + ".filter(" + ofPixels + ").length / (" + pixelsPerUnit + ") ** 2");
  }

  /** Damage is 0.07 at a distance of 0.95 l from the crack. */
  private static double bandArea(double crackLength) {
    double radius = 0.95 * Plate.LENGTH;
    return 2 * radius * crackLength + Math.PI * radius * radius;
  }

  @Test
  void sliderMovesTheFieldAndTheMarkerOnTheCurve() throws IOException {
    Run.whole(Plate.of(60, Plate.Cells.MIXED, "top", 6), folder);
    open("Step 6 of 6");
    assertEquals(bandArea(1.2), damagedArea(), 0.01);

    browser.type("#slider", Browser.HOME + Browser.RIGHT);
    browser.await("#step", "Step 2 of 6");
    assertEquals(bandArea(0.4), damagedArea(), 0.01);
    assertEquals(
        (Double) browser.evaluate("$('#responses polyline').points[2].x"),
        (Double) browser.evaluate("$('#responses .marker').cx.baseVal.value"),
        0.01);

    browser.drag("#responses figure:not([hidden]) circle:nth-of-type(5)", 1, 0);
    browser.await("#step", "Step 4 of 6");
    assertEquals(bandArea(0.8), damagedArea(), 0.01);
    assertEquals(0.0, browser.evaluate("performance.getEntriesByType('resource').length"));
  }

  @Test
  void everyControlChangesThePicture() throws IOException {
    Run.whole(Plate.of(60, Plate.Cells.MIXED, "top", 3), folder);
    open("Step 3 of 3");
    Set<Object> seen = new HashSet<>(Set.of(picture()));
    for (String control : List.of("#mesh", "#lip-mesh", "#deformed", "#open")) {
      browser.click(control);
      assertTrue(seen.add(picture()), control);
    }
    Object whole = picture();
    browser.click("#zoom-in");
    assertTrue(seen.add(picture()), "zoom");
    browser.drag("#canvas", 50, 0);
    assertTrue(seen.add(picture()), "pan");
    browser.click("#fit");
    assertEquals(whole, picture());

    browser.type("#slider", Browser.HOME);
    browser.await("#step", "Step 1 of 3");
    browser.click("#play");
    browser.await("#step", "Step 3 of 3");
    assertEquals(whole, picture());
  }

  @Test
  void simplifiedMeshShowsTheSameCrack() throws IOException {
    Run.whole(Plate.of(220, Plate.Cells.TRIANGLES, "top", 1), folder);
    open("Step 1 of 1");
    browser.await("#notes", "simplified");
    assertEquals(bandArea(1.2), damagedArea(), 0.01);
  }

  /**
   * Returns the area that is drawn in the blues and greens of a crack, in the units of the mesh.
   */
  private static double crackArea() throws IOException {
    browser.evaluate(
        """
        new Promise(function sharp(done) {
          requestAnimationFrame(() =>
              $('#canvas').width > $('#canvas').clientWidth ? done() : sharp(done));
        })
        """);
    return area("(p) => Math.max((p >> 8) & 255, (p >> 16) & 255) > (p & 255) + 32");
  }

  /** The crack is a strip of width 1/2 in the plane y = 1/2, and one cell thick. */
  @Test
  void solidTurnsAndItsCrackGrows() throws IOException {
    Run.whole(Block.of(31, 5, Block.Filling.TETRAHEDRA), folder);
    Path shots = Files.createDirectories(Path.of("target", "screenshots"));
    open("Step 5 of 5");
    Object first = picture();
    browser.screenshot(shots.resolve("solid.png"));
    // From 30° above, the strip shows half of its area, and some of its rim.
    assertEquals(0.25 + 0.03, crackArea(), 0.02);

    browser.drag("#canvas", 0, 131); // A turn by 60°, to look straight down.
    assertEquals(0.5, crackArea(), 0.03);
    browser.screenshot(shots.resolve("solid-turned.png"));
    browser.type("#slider", Browser.HOME);
    browser.await("#step", "Step 1 of 5");
    assertEquals(0, crackArea());
    browser.type("#slider", Browser.RIGHT + Browser.RIGHT);
    browser.await("#step", "Step 3 of 5");
    assertEquals(0.25, crackArea(), 0.03);
    browser.screenshot(shots.resolve("solid-earlier.png"));
    assertTrue(((String) browser.evaluate("$('.charts').textContent")).contains("kinetic"));

    Set<Object> seen = new HashSet<>(Set.of(picture()));
    browser.click("#through");
    assertTrue(seen.add(picture()));
    assertEquals(0, crackArea(), "the skin hides the crack");
    browser.click("#through");
    for (String control : List.of("#zone", "#mesh", "#deformed", "#zoom-in")) {
      browser.click(control);
      assertTrue(seen.add(picture()), control);
    }
    for (String control : List.of("#zone", "#mesh", "#deformed", "#fit", "#play")) {
      browser.click(control);
    }
    browser.await("#step", "Step 5 of 5");
    assertEquals(first, picture());
  }

  @Test
  void sliderMovesTheMeshOfARefinedPlate() throws IOException {
    Run.whole(Refining.plate(1), folder);
    open("Step 6 of 6");
    browser.await("#overview", "refined from 64 elements");
    browser.await("#overview", "2% in the first step, and at most 6% up to the peak");
    browser.await("#readouts", "elements6,400");
    assertEquals(true, browser.evaluate("$('#mesh').checked && !$('#lip-mesh').disabled"));
    double fine = sideArea();

    browser.type("#slider", Browser.HOME + Browser.RIGHT + Browser.RIGHT);
    browser.await("#step", "Step 3 of 6");
    browser.await("#readouts", "elements1,600");
    assertEquals(true, browser.evaluate("$('#lip-mesh').disabled"));
    assertEquals(0.5, sideArea() / fine, 0.06, "half as many rows have half the length of sides");
    browser.click("#mesh");
    assertEquals(bandArea(0.6), damagedArea(), 0.02);
  }

  /** Returns the share of the undamaged part of the plate that is inked by sides. */
  private static double sideArea() throws IOException {
    browser.await("#step", "");
    double inked = area("(p) => (p & 0xffffff) === 0x9b928d");
    return inked / (inked + area("(p) => (p & 0xffffff) === 0xf2ede9"));
  }

  @Test
  void refinedSolidShowsEachCrackAsARunOnThatMeshAloneDoes() throws IOException {
    Refining block = Refining.block(1);
    Run.whole(block.stages().get(2), folder);
    double alone = crackAreaOfStepThree();
    assertTrue(alone > 0.1);
    Run.whole(block, folder);
    assertEquals(alone, crackAreaOfStepThree(), 0.002);
  }

  private double crackAreaOfStepThree() throws IOException {
    open("Step 5 of 5");
    browser.evaluate("$('#mesh').checked = false");
    browser.type("#slider", Browser.HOME + Browser.RIGHT + Browser.RIGHT);
    browser.await("#step", "Step 3 of 5");
    return crackArea();
  }

  @Test
  void solidThatFailedAtOnceIsShown() throws IOException {
    new Run(Block.of(3, 2, Block.Filling.WEDGES), folder, 0).finish(Outcome.Status.FAILED, 0);
    open("No step");
    browser.click("#through");
    assertEquals(0, crackArea());
    assertTrue(area("(p) => p !== 0xffffffff") > 1);
  }

  @Test
  void runThatFailedAtOnceShowsWhyAndTheBody() throws IOException {
    new Run(Plate.small("top"), folder, 0).finish(Outcome.Status.FAILED, 0);
    open("No step");
    assertEquals("failed", browser.evaluate("$('#status').innerText"));
    assertEquals("It ended at top", browser.evaluate("$('#message').innerText"));
    assertEquals(true, browser.evaluate("new Set(" + PIXELS + ").size > 2"));
    assertEquals(0, damagedArea());
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "a,\"b\"", "<script>", "</script><img src=x><!--{{style}}é"})
  void namesStayText(String name) throws IOException {
    Run.whole(Plate.small(name), folder);
    open("Step 6 of 6");
    for (String part : List.of("#warnings", "#swaps", "#readouts", "#response", "#responses")) {
      String text = (String) browser.evaluate("$('" + part + "').textContent");
      assertTrue(text.contains(name), part + " shows " + text);
    }
    assertEquals(
        0.0, browser.evaluate("document.querySelectorAll('img, script:not([type])').length"));
  }
}
