async function createViewer(geometry, colours, frames, reach) {
  return new PlaneViewer(await loadMesh(geometry), colours, reach);
}

/** Draws one step's damage on a plane body, with the overlays that the controls ask for. */
class PlaneViewer extends Viewer {
  static BROKEN = 0.99 * TOP_LEVEL;

  /** Sides that span fewer pixels than this are faint, lest they hide the damage. */
  static LEGIBLE_SIDE = 8;

  #raster = null;

  constructor(mesh, colours, reach) {
    super(mesh.extent, reach);
    Object.assign(this, { lastMesh: mesh, fields: unloaded(mesh) });
    showDamageLegend(colours);
    this.#mixColours([...colours, [255, 255, 255]]);
  }

  /** The mesh of the step that is shown. */
  get mesh() {
    return this.fields.mesh;
  }

  get note() {
    const { exact, elements, count } = this.lastMesh;
    return exact < elements
      ? `The mesh is simplified to ${counted(count, "element")}. The most damaged
        ${exact.toLocaleString("en")} are exact, and the Lip-mesh is drawn among those.`
      : "";
  }

  load(frame) {
    return loadFields(this.lastMesh, frame);
  }

  /** A line is dark on pale damage and pale on dark damage, so that it shows on both. */
  #mixColours(colours) {
    const ink = (onPale, onDark, strength) =>
      Raster.table(
        colours.map((rgb, level) => {
          const pen = level > 0.55 * TOP_LEVEL && level !== Raster.EMPTY ? onDark : onPale;
          return rgb.map((value, k) => value + strength * (pen[k] - value));
        }),
      );
    this.fill = Raster.table(colours);
    this.meshInk = ink([28, 35, 48], [255, 255, 255], 0.45);
    this.faintInk = ink([28, 35, 48], [255, 255, 255], 0.12);
    this.lipInk = ink([0, 100, 190], [110, 215, 255], 0.9);
  }

  draw(context, width, height) {
    if (this.#raster?.width !== width || this.#raster.height !== height) {
      this.#raster = new Raster(width, height);
    }
    byId("lip-mesh").disabled = this.mesh.lipEdges[0].length === 0;
    const [x, y] = this.#project();
    this.#drawElements(x, y);
    if (byId("mesh").checked) this.#drawSides(x, y);
    if (byId("lip-mesh").checked) this.#drawLipMesh(x, y);
    context.putImageData(this.#raster.image, 0, 0);
    this.#drawOutline(context, x, y);
  }

  /** Returns where the nodes are in the image. */
  #project() {
    const { mesh, camera, fields } = this;
    const [left, top] = camera.position(0, 0);
    const scale = Viewer.DENSITY * camera.scale;
    const tick = this.factor * fields.tick;
    return [
      mesh.x.map((x, node) => scale * (x + tick * fields.ux[node] - left)),
      mesh.y.map((y, node) => scale * (top - y - tick * fields.uy[node])),
    ];
  }

  /** The highest level of damage that is drawn. */
  get #highest() {
    return byId("open").checked ? PlaneViewer.BROKEN : TOP_LEVEL;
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
        const [a, b] = [corners[previous], corners[k]];
        const legible = Math.abs(x[a] - x[b]) + Math.abs(y[a] - y[b]) > PlaneViewer.LEGIBLE_SIDE;
        this.#raster.line(x, y, a, b, legible ? this.meshInk : this.faintInk);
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

  probe(pixel, left, top) {
    const level = this.#raster?.levels[pixel];
    const [x, y] = this.camera
      .position(left, top)
      .map((value, axis) => brief(value + this.mesh.origin[axis]));
    return `${level < Raster.EMPTY ? `${damageText(level)}   ` : ""}x ${x}   y ${y}`;
  }
}
