package org.lipfield.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code damage.png}, as the JDK's own decoder sees it. */
class DamagePictureTest {
  private static final int MARGIN = 40;
  private static final int PIXELS_PER_UNIT = 650;
  private static final int COLOUR_BAR = 1430;

  private static double lightness(int rgb) {
    return 0.2126 * ((rgb >> 16) & 0xFF) + 0.7152 * ((rgb >> 8) & 0xFF) + 0.0722 * (rgb & 0xFF);
  }

  /** Returns the number of pixels left of a column that have the blues and greens of a crack. */
  private static long crackPixels(BufferedImage image, int right) {
    return Arrays.stream(image.getRGB(0, 0, right, image.getHeight(), null, 0, right))
        .filter(rgb -> Math.max(rgb & 0xFF, (rgb >> 8) & 0xFF) > ((rgb >> 16) & 0xFF) + 32)
        .count();
  }

  /**
   * From 30° above, a strip of 11 cells shows half its area. Smoothing may take half a cell from
   * each edge.
   */
  @Test
  void theCrackInsideASolidShowsInTheSecondView(@TempDir Path folder) throws IOException {
    Run.whole(Block.of(21, 2, Block.Filling.HEXAHEDRA), folder);
    BufferedImage image = ImageIO.read(folder.resolve("damage.png").toFile());
    int legend = 240;
    long pixels =
        crackPixels(image, image.getWidth() - legend) - crackPixels(image, image.getWidth() / 2);
    double pixelsPerUnit = 1000 / 1.555; // The cube's height in this view.
    assertEquals(11.0 / 21 / 2, pixels / pixelsPerUnit / pixelsPerUnit, 1.0 / 21 / 2);
  }

  @Test
  void eachElementHasTheColourThatTheBarGivesItsDamage(@TempDir Path folder) throws IOException {
    Plate plate = Plate.small("top");
    BufferedImage image = ImageIO.read(Run.whole(plate, folder).resolve("damage.png").toFile());
    int barBottom = 656;
    int barHeight = 512;
    double[] damage = plate.step(6).damage();
    for (int e = 0; e < damage.length; e++) {
      int x = MARGIN + (int) (PIXELS_PER_UNIT * plate.lipMesh().coordinate(e, 0));
      int y = MARGIN + (int) (PIXELS_PER_UNIT * (1 - plate.lipMesh().coordinate(e, 1)));
      int onBar = Math.max(3, (int) (damage[e] * barHeight));
      assertEquals(
          lightness(image.getRGB(COLOUR_BAR, barBottom - onBar)), lightness(image.getRGB(x, y)), 2);
    }
    for (int up = 3; up < barHeight - 16; up++) {
      double below = lightness(image.getRGB(COLOUR_BAR, barBottom - up));
      assertTrue(lightness(image.getRGB(COLOUR_BAR, barBottom - up - 12)) < below, "at " + up);
    }
    for (int y = MARGIN; y < MARGIN + PIXELS_PER_UNIT; y++) {
      for (int x = MARGIN; x < MARGIN + 2 * PIXELS_PER_UNIT; x++) {
        assertNotEquals(0xFFFFFFFF, image.getRGB(x, y), "a gap between elements");
      }
    }
  }
}
