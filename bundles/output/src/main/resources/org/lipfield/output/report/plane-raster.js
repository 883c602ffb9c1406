/**
 * An image of damage levels. It is drawn here, pixel by pixel: the canvas's own polygons are slow
 * by the hundred thousand and leave seams, and WebGL is often missing on remote desktops.
 */
class Raster {
  /** The level of a pixel outside the body. */
  static EMPTY = TOP_LEVEL + 1;

  constructor(width, height) {
    this.width = width;
    this.height = height;
    this.levels = new Uint16Array(width * height);
    this.image = new ImageData(width, height);
    this.pixels = new Uint32Array(this.image.data.buffer);
  }

  /** Turns a colour [r, g, b] for each level into a table of pixels. */
  static table(colours) {
    return new Uint32Array(new Uint8ClampedArray(colours.flatMap((rgb) => [...rgb, 255])).buffer);
  }

  clear() {
    this.levels.fill(Raster.EMPTY);
  }

  /** Gives a level to the pixels whose centres lie in the triangle of the nodes a, b and c. */
  triangle(x, y, a, b, c, level) {
    const { width, height, levels } = this;
    if (Math.max(x[a], x[b], x[c]) < 0 || Math.min(x[a], x[b], x[c]) > width) return;
    if (y[a] > y[b]) [a, b] = [b, a];
    if (y[b] > y[c]) [b, c] = [c, b];
    if (y[a] > y[b]) [a, b] = [b, a];
    const end = Math.min(height, Math.ceil(y[c] - 0.5));
    for (let row = Math.max(0, Math.ceil(y[a] - 0.5)); row < end; row++) {
      const centre = row + 0.5;
      const upper = centre < y[b] ? a : b;
      const lower = centre < y[b] ? b : c;
      const long = x[a] + ((x[c] - x[a]) * (centre - y[a])) / (y[c] - y[a]);
      const short =
        x[upper] + ((x[lower] - x[upper]) * (centre - y[upper])) / (y[lower] - y[upper]);
      const right = Math.min(width, Math.ceil(Math.max(long, short) - 0.5));
      for (let k = Math.max(0, Math.ceil(Math.min(long, short) - 0.5)); k < right; k++) {
        levels[row * width + k] = level;
      }
    }
  }

  /** Colours every pixel by its level. */
  paint(table) {
    const { levels, pixels } = this;
    for (let p = 0; p < pixels.length; p++) {
      pixels[p] = table[levels[p]];
    }
  }

  /** Draws a line from point a to point b, in the colours that a table gives the levels under it. */
  line(x, y, a, b, table) {
    const { width, height, levels, pixels } = this;
    const steep = Math.abs(y[b] - y[a]) > Math.abs(x[b] - x[a]);
    const along = steep ? y : x;
    const across = steep ? x : y;
    const slope = (across[b] - across[a]) / (along[b] - along[a]);
    const end = Math.min(steep ? height : width, Math.round(Math.max(along[a], along[b])));
    for (let k = Math.max(0, Math.round(Math.min(along[a], along[b]))); k < end; k++) {
      const other = Math.floor(across[a] + slope * (k + 0.5 - along[a]));
      if (other >= 0 && other < (steep ? width : height)) {
        const p = steep ? k * width + other : other * width + k;
        pixels[p] = table[levels[p]];
      }
    }
  }
}
