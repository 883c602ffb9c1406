async function createViewer(geometry, colours, frames, reach) {
  const solid = await loadSolid(geometry);
  const last = frames.length ? await loadSurfaces(solid, frames.at(-1)) : unloadedSurfaces(solid);
  return new SolidViewer(solid, colours, last, reach);
}

/** Draws one step of a solid in parallel projection, from outside or with its crack seen through it. */
class SolidViewer extends Viewer {
  static RADIANS_PER_PIXEL = 0.008;

  #scenes = new Map();
  #scene = null;
  #settling = null;

  /** `last` holds the surfaces of the last step, whose crack sets the range of the colours. */
  constructor(solid, colours, last, reach) {
    const span = (axis) => dot(axis.map(Math.abs), solid.extent);
    super(solid.axes.slice(0, 2).map(span), reach);
    Object.assign(this, { solid, colours, fields: unloadedSurfaces(solid) });
    const { steps } = last.crack;
    this.first = steps.reduce((a, b) => Math.min(a, b), steps[0] ?? 0);
    this.last = steps.reduce((a, b) => Math.max(a, b), 0);
    byId("through").checked = last.zone.count > 0;
    this.camera.turn = (right, down) => this.#turn(right, down);
    this.camera.reset = () => {
      this.axes = solid.axes;
      this.pivot = solid.extent.map((side) => side / 2);
    };
    this.camera.fit();
    document.body.classList.add("solid");
    this.canvas.ariaLabel =
      "The solid and its crack. Drag or use the arrow keys to turn it, with Shift to pan, and scroll to zoom.";
  }

  get note() {
    return this.solid.simplified
      ? `The skin is simplified to ${counted(this.solid.skin.count, "face")}.`
      : "";
  }

  load(frame) {
    return loadSurfaces(this.solid, frame);
  }

  /** The point of the body that is in the middle of the view. */
  get #centre() {
    const { centre, extent } = this.camera;
    const [right, up] = this.axes;
    return combine([this.pivot, right, up], [1, centre[0] - extent[0] / 2, centre[1] - extent[1] / 2]);
  }

  /** Turns about the middle of the view. The image is coarser until the turning stops. */
  #turn(pixelsRight, pixelsDown) {
    this.pivot = this.#centre;
    this.camera.centre = this.camera.extent.map((side) => side / 2);
    const rotated = (u, v, pixels) => {
      const angle = pixels * SolidViewer.RADIANS_PER_PIXEL;
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      return [combine([u, v], [cos, sin]), combine([u, v], [-sin, cos])];
    };
    let [right, up, eye] = this.axes;
    [right, eye] = rotated(right, eye, pixelsRight);
    [up, eye] = rotated(up, eye, -pixelsDown);
    this.axes = [right, up, eye];
    this.density = 1;
    clearTimeout(this.#settling);
    this.#settling = setTimeout(() => {
      this.density = Viewer.DENSITY;
      this.redraw();
    }, 150);
    this.redraw();
  }

  draw(context, width, height) {
    if (this.#scenes.get(this.density)?.image.width !== width
        || this.#scenes.get(this.density).image.height !== height) {
      this.#scenes.set(this.density, new SolidScene(width, height));
    }
    const scene = (this.#scene = this.#scenes.get(this.density));
    const { skin } = this.fields;
    const through = byId("through").checked;
    byId("zone").disabled = !through;
    const vertices = this.#project(skin);
    scene.drawSkin(skin, vertices);
    scene.crack.clear();
    scene.zone.clear();
    if (through) {
      this.#drawInside(scene);
    } else {
      scene.paintOutside(this.colours);
      showDamageLegend(this.colours);
    }
    for (let face = 0; face < skin.count && byId("mesh").checked; face++) {
      const end = skin.starts[face + 1];
      for (let previous = end - 1, k = skin.starts[face]; k < end; previous = k++) {
        scene.line(vertices, skin.corners[previous], skin.corners[k], 0.06 * this.density, 0);
      }
    }
    const [from, to] = skin.creases;
    const ink = 0.42 * this.density;
    from.forEach((a, k) => scene.line(vertices, a, to[k], ink, through ? ink / 4 : 0));
    context.putImageData(scene.image, 0, 0);
    this.#drawAxes(context);
  }

  #drawInside(scene) {
    const { crack, zone } = this.fields;
    const { first, last } = this;
    if (byId("zone").checked) scene.drawSmooth(scene.zone, zone, this.#project(zone));
    const vertices = this.#project(crack);
    const share = (step) => (last > first ? (Math.min(step, last) - first) / (last - first) : 0.5);
    vertices.values = Float64Array.from(crack.steps, (step) => TOP_LEVEL * Math.max(0, share(step)));
    scene.drawSmooth(scene.crack, crack, vertices);
    const colours = this.solid.stepColours;
    scene.paintThrough(colours);
    const intervals = [5, 4, 3, 2, 1].find((count) => (last - first) % count === 0);
    const labels = Array.from({ length: intervals + 1 }, (_, k) => first + (k * (last - first)) / intervals);
    if (last > first) showLegend("broke at step", colours, labels);
    else showLegend("broke at step", [colours[128], colours[128]], [last || "none"]);
  }

  /** Returns where the vertices of a surface are in the image, with room for values and shades. */
  #project({ xyz, moves }) {
    const [x, y, z, values, shades] = [0, 1, 2, 3, 4].map(() => new Float64Array(xyz[0].length));
    const scale = this.density * this.camera.scale;
    const tick = this.factor * this.fields.tick;
    const [right, up, eye] = this.axes;
    const { width, height } = this.canvas;
    const centre = this.#centre;
    const at = [0, 0, 0];
    for (let v = 0; v < x.length; v++) {
      for (let k = 0; k < 3; k++) at[k] = xyz[k][v] - centre[k] + (tick ? tick * moves[k][v] : 0);
      x[v] = width / 2 + scale * dot(at, right);
      y[v] = height / 2 - scale * dot(at, up);
      z[v] = scale * dot(at, eye);
    }
    return { x, y, z, values, shades };
  }

  #drawAxes(context) {
    const [right, up] = this.axes;
    context.setTransform(this.density, 0, 0, this.density, 48 * this.density, 48 * this.density);
    Object.assign(context, { strokeStyle: "#5b6575", fillStyle: "#5b6575", lineWidth: 1.5 });
    Object.assign(context, { font: "italic 13px sans-serif", textAlign: "center", lineCap: "round" });
    [..."xyz"].forEach((name, k) => {
      context.beginPath();
      context.moveTo(0, 0);
      context.lineTo(26 * right[k], -26 * up[k]);
      context.stroke();
      context.fillText(name, 36 * right[k], 4 - 36 * up[k]);
    });
  }

  /** Describes the crack under a pixel, or else the skin. */
  probe(pixel, left, top) {
    const { crack, skin } = this.#scene ?? {};
    const nearest = [crack, skin].find((buffer) => buffer?.layers[pixel]);
    if (!nearest) return "";
    const { clientWidth, clientHeight } = this.canvas;
    const offsets = [left - clientWidth / 2, clientHeight / 2 - top, nearest.depth[pixel] / this.density];
    const position = combine(
      [this.solid.origin, this.#centre, ...this.axes],
      [1, 1, ...offsets.map((pixels) => pixels / this.camera.scale)],
    );
    const pixelSize = roundDown(1 / this.camera.scale);
    const place = position.map((at, k) => `${"xyz"[k]} ${brief(Math.round(at / pixelSize) * pixelSize)}`);
    const value = nearest.value[pixel];
    const step = Math.round(this.first + (value / TOP_LEVEL) * (this.last - this.first));
    return [nearest === crack ? `broke at step ${step}` : damageText(value), ...place].join("   ");
  }
}
