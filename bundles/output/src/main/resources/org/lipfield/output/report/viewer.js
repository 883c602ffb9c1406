/** Draws one step's damage on the body, with the overlays that the controls ask for. */
class Viewer {
  /** Pixels of the image for a CSS pixel. The browser's scaling then smooths every edge. */
  static DENSITY = 2;
  static BROKEN = 0.99 * TOP_LEVEL;

  #canvas = byId("canvas");
  #raster = null;
  #due = false;

  /** `reach` is the largest displacement of any step. */
  constructor(mesh, palette, reach) {
    Object.assign(this, { mesh, reach, fields: unloaded(mesh) });
    this.camera = new Camera(this.#canvas, mesh.extent, () => this.#redraw());
    this.#mixColours(palette);

    const factor = roundDown((0.1 * Math.max(...mesh.extent)) / reach);
    byId("factor").value = factor < 1e15 ? brief(factor) : 1;
    byId("factor").addEventListener("input", () => (byId("deformed").checked = true));
    for (const id of ["mesh", "lip-mesh", "open", "deformed", "factor"]) {
      byId(id).addEventListener("input", () => this.#redraw());
    }
    byId("lip-mesh").disabled = mesh.lipEdges[0].length === 0;
    byId("zoom-in").addEventListener("click", () => this.camera.zoomBy(2));
    byId("zoom-out").addEventListener("click", () => this.camera.zoomBy(0.5));
    byId("fit").addEventListener("click", () => this.camera.fit());
    this.#canvas.addEventListener("pointermove", (event) => this.#probe(event));
    this.#canvas.addEventListener("pointerleave", () => byId("probe").replaceChildren());
    new ResizeObserver(() => this.#redraw()).observe(this.#canvas);
  }

  show(fields) {
    this.fields = fields;
    this.#redraw();
  }

  /** A line is dark on pale damage and pale on dark damage, so that it shows on both. */
  #mixColours(palette) {
    const colours = Array.from(palette, (rgb) => [rgb >> 16, (rgb >> 8) & 255, rgb & 255]);
    byId("colours").style.background =
      `linear-gradient(to top, ${colours.map((rgb) => `rgb(${rgb})`)})`;
    colours[Raster.EMPTY] = [255, 255, 255];
    const ink = (onPale, onDark, strength) =>
      Raster.table(
        colours.map((rgb, level) => {
          const pen = level > 0.55 * TOP_LEVEL && level !== Raster.EMPTY ? onDark : onPale;
          return rgb.map((value, k) => value + strength * (pen[k] - value));
        }),
      );
    this.fill = Raster.table(colours);
    this.meshInk = ink([28, 35, 48], [255, 255, 255], 0.45);
    this.lipInk = ink([0, 100, 190], [110, 215, 255], 0.9);
  }

  #redraw() {
    if (this.#due) return;
    this.#due = true;
    requestAnimationFrame(() => {
      this.#due = false;
      this.#draw();
    });
  }

  #draw() {
    const width = Viewer.DENSITY * this.#canvas.clientWidth;
    const height = Viewer.DENSITY * this.#canvas.clientHeight;
    if (width === 0 || height === 0) return;
    if (this.#raster?.width !== width || this.#raster.height !== height) {
      this.#raster = new Raster(width, height);
      Object.assign(this.#canvas, { width, height });
    }
    const [x, y] = this.#project();
    this.#drawElements(x, y);
    if (byId("mesh").checked) this.#drawSides(x, y);
    if (byId("lip-mesh").checked) this.#drawLipMesh(x, y);
    const context = this.#canvas.getContext("2d");
    context.putImageData(this.#raster.image, 0, 0);
    this.#drawOutline(context, x, y);

    const length = roundDown(140 / this.camera.scale);
    byId("ruler").textContent = brief(length);
    byId("ruler").style.width = `${length * this.camera.scale}px`;
  }

  /** Returns where the nodes are in the image. */
  #project() {
    const { mesh, camera, fields } = this;
    const factor = byId("deformed").checked ? Math.max(0, byId("factor").valueAsNumber || 0) : 0;
    camera.margin = (factor * this.reach) / 2;
    const [left, top] = camera.position(0, 0);
    const scale = Viewer.DENSITY * camera.scale;
    const tick = factor * fields.tick;
    return [
      mesh.x.map((x, node) => scale * (x + tick * fields.ux[node] - left)),
      mesh.y.map((y, node) => scale * (top - y - tick * fields.uy[node])),
    ];
  }

  /** The highest level of damage that is drawn. */
  get #highest() {
    return byId("open").checked ? Viewer.BROKEN : TOP_LEVEL;
  }

  #eachShown(draw) {
    const { count, starts } = this.mesh;
    const { levels } = this.fields;
    const highest = this.#highest;
    for (let e = 0; e < count; e++) {
      if (levels[e] <= highest) draw(starts[e], starts[e + 1], levels[e]);
    }
  }

  #drawElements(x, y) {
    const { corners } = this.mesh;
    this.#raster.clear();
    this.#eachShown((start, end, level) => {
      for (let k = start + 2; k < end; k++) {
        this.#raster.triangle(x, y, corners[start], corners[k - 1], corners[k], level);
      }
    });
    this.#raster.paint(this.fill);
  }

  #drawSides(x, y) {
    const { corners } = this.mesh;
    this.#eachShown((start, end) => {
      for (let previous = end - 1, k = start; k < end; previous = k++) {
        this.#raster.line(x, y, corners[previous], corners[k], this.meshInk);
      }
    });
  }

  #drawLipMesh(nodeX, nodeY) {
    const [x, y] = centroids(this.mesh, nodeX, nodeY);
    const [from, to] = this.mesh.lipEdges;
    const { levels } = this.fields;
    const highest = this.#highest;
    from.forEach((a, k) => {
      if (Math.max(levels[a], levels[to[k]]) <= highest)
        this.#raster.line(x, y, a, to[k], this.lipInk);
    });
  }

  #drawOutline(context, x, y) {
    const {
      outline: [from, to],
      starts,
      corners,
    } = this.mesh;
    const highest = this.#highest;
    const hidden = new Set();
    this.fields.levels.forEach((level, e) => {
      if (level > highest)
        corners.subarray(starts[e], starts[e + 1]).forEach((node) => hidden.add(node));
    });
    context.beginPath();
    from.forEach((a, k) => {
      if (hidden.has(a) && hidden.has(to[k])) return;
      context.moveTo(x[a], y[a]);
      context.lineTo(x[to[k]], y[to[k]]);
    });
    Object.assign(context, { strokeStyle: "#1c2330", lineWidth: Viewer.DENSITY, lineCap: "round" });
    context.stroke();
  }

  #probe({ offsetX, offsetY }) {
    const [column, row] = [offsetX, offsetY].map((value) => Math.floor(Viewer.DENSITY * value));
    const level = this.#raster?.levels[row * this.#raster.width + column];
    const [x, y] = this.camera
      .position(offsetX, offsetY)
      .map((value, axis) => brief(value + this.mesh.origin[axis]));
    const damage = level === 0 ? "0" : (level / TOP_LEVEL).toFixed(2);
    byId("probe").textContent =
      `${level < Raster.EMPTY ? `damage ${damage}   ` : ""}x ${x}   y ${y}`;
  }
}
