/** What the viewers of plane and solid bodies share: the canvas, its camera and its controls. */
class Viewer {
  /** Pixels of the image for a CSS pixel. The browser's scaling then smooths every edge. */
  static DENSITY = 2;

  canvas = byId("canvas");
  density = Viewer.DENSITY;
  #due = false;

  /** `extent` is the body's size on the screen, and `reach` the largest displacement of any step. */
  constructor(extent, reach) {
    this.reach = reach;
    this.camera = new Camera(this.canvas, extent, () => this.redraw());
    const factor = roundDown((0.1 * Math.max(...extent)) / reach);
    byId("factor").value = factor < 1e15 ? brief(factor) : 1;
    byId("factor").addEventListener("input", () => (byId("deformed").checked = true));
    byId("controls").addEventListener("input", () => this.redraw());
    byId("zoom-in").addEventListener("click", () => this.camera.zoomBy(2));
    byId("zoom-out").addEventListener("click", () => this.camera.zoomBy(0.5));
    byId("fit").addEventListener("click", () => this.camera.fit());
    this.canvas.addEventListener("pointermove", ({ offsetX, offsetY }) => {
      const [column, row] = [offsetX, offsetY].map((value) => Math.floor(this.density * value));
      byId("probe").textContent = this.probe(row * this.canvas.width + column, offsetX, offsetY);
    });
    this.canvas.addEventListener("pointerleave", () => byId("probe").replaceChildren());
    new ResizeObserver(() => this.redraw()).observe(this.canvas);
  }

  /** The magnification of the displacement. */
  get factor() {
    return byId("deformed").checked ? Math.max(0, byId("factor").valueAsNumber || 0) : 0;
  }

  show(fields) {
    this.fields = fields;
    this.redraw();
  }

  redraw() {
    if (this.#due) return;
    this.#due = true;
    requestAnimationFrame(() => {
      this.#due = false;
      const width = this.density * this.canvas.clientWidth;
      const height = this.density * this.canvas.clientHeight;
      if (width === 0 || height === 0) return;
      if (this.canvas.width !== width || this.canvas.height !== height) {
        Object.assign(this.canvas, { width, height });
      }
      this.camera.margin = (this.factor * this.reach) / 2;
      this.draw(this.canvas.getContext("2d"), width, height);
      const length = roundDown(140 / this.camera.scale);
      byId("ruler").textContent = brief(length);
      byId("ruler").style.width = `${length * this.camera.scale}px`;
    });
  }
}

const TOP_LEVEL = 255;

/** Returns [r, g, b] for each colour that Palette.java packed. */
async function loadColours(packed) {
  const [colours] = await unpack(packed);
  return Array.from(colours, (rgb) => [rgb >> 16, (rgb >> 8) & 255, rgb & 255]);
}

/** Shows some colours beside the view, with labels that are spread evenly from the lowest up. */
function showLegend(title, colours, labels) {
  byId("legend-title").textContent = title;
  byId("colours").style.background =
    `linear-gradient(to top, ${colours.map((rgb) => `rgb(${rgb})`)})`;
  byId("labels").replaceChildren(...labels.map((label) => element("li", label)));
}

function showDamageLegend(colours) {
  showLegend("damage", colours, [0, 0.2, 0.4, 0.6, 0.8, 1]);
}

function damageText(level) {
  return `damage ${level === 0 ? "0" : (level / TOP_LEVEL).toFixed(2)}`;
}

/** Returns where each of some polygons starts among their corners, and then where the last ends. */
function startsOf(sizes) {
  const starts = new Int32Array(sizes.length + 1);
  sizes.forEach((size, k) => (starts[k + 1] = starts[k] + size));
  return starts;
}
