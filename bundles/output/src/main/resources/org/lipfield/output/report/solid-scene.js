/** The image of a solid, as SolidScene.java draws it for damage.png. */
class SolidScene {
  /** Toward the light, with y down the screen. */
  static LIGHT = [0.3, -0.3, 0.9];
  static INK = [28, 35, 48];
  static GLASS = [220, 234, 255];
  static ZONE = [245, 160, 75];

  constructor(width, height) {
    this.image = new ImageData(width, height);
    [this.skin, this.zone, this.crack] = [0, 1, 2].map(() => new DepthBuffer(width, height));
  }

  /** Draws the skin, each face flat and at the level of its element's damage. */
  drawSkin({ count, starts, corners, levels }, vertices) {
    this.skin.clear();
    for (let face = 0; face < count; face++) {
      const shade = 0.7 + 0.3 * SolidScene.#light(...SolidScene.#normal(vertices, corners, starts, face));
      for (let k = starts[face]; k < starts[face + 1]; k++) {
        vertices.values[corners[k]] = levels[face];
        vertices.shades[corners[k]] = shade;
        if (k > starts[face] + 1) {
          this.skin.triangle(vertices, corners[starts[face]], corners[k - 1], corners[k]);
        }
      }
    }
  }

  /** Draws a surface into a buffer, lit by the mean normal at each vertex. */
  drawSmooth(buffer, { count, starts, corners }, vertices) {
    const [nx, ny, nz] = [0, 1, 2].map(() => new Float64Array(vertices.x.length));
    for (let face = 0; face < count; face++) {
      const normal = SolidScene.#normal(vertices, corners, starts, face);
      for (let k = starts[face]; k < starts[face + 1]; k++) {
        nx[corners[k]] += normal[0];
        ny[corners[k]] += normal[1];
        nz[corners[k]] += normal[2];
      }
    }
    vertices.shades = nx.map((_, v) => 0.3 + 0.85 * SolidScene.#light(nx[v], ny[v], nz[v]));
    for (let face = 0; face < count; face++) {
      for (let k = starts[face] + 2; k < starts[face + 1]; k++) {
        buffer.triangle(vertices, corners[starts[face]], corners[k - 1], corners[k]);
      }
    }
  }

  /** Returns the normal of a face on the side of the eye, with a length of twice its area. */
  static #normal({ x, y, z }, corners, starts, face) {
    const [a, b, c] = [corners[starts[face]], corners[starts[face] + 1], corners[starts[face] + 2]];
    const d = corners[starts[face + 1] - 1];
    const [ux, uy, uz] = [x[c] - x[a], y[c] - y[a], z[c] - z[a]];
    const [vx, vy, vz] = [x[d] - x[b], y[d] - y[b], z[d] - z[b]];
    const side = ux * vy < uy * vx ? -1 : 1;
    return [side * (uy * vz - uz * vy), side * (uz * vx - ux * vz), side * (ux * vy - uy * vx)];
  }

  static #light(x, y, z) {
    return Math.max(0, dot([x, y, z], SolidScene.LIGHT) / (Math.sqrt(x * x + y * y + z * z) || 1));
  }

  /** Colours the skin by its damage. */
  paintOutside(colours) {
    const { layers, value, shade } = this.skin;
    const pixels = this.image.data.fill(255);
    for (let p = 0; p < layers.length; p++) {
      if (!layers[p]) continue;
      const rgb = colours[value[p]];
      for (let k = 0; k < 3; k++) pixels[4 * p + k] = rgb[k] * shade[p];
    }
  }

  /** Colours the crack by its values, in front of the damage zone, through a body of glass. */
  paintThrough(colours) {
    const { skin, zone, crack } = this;
    const { GLASS, ZONE } = SolidScene;
    const pixels = this.image.data.fill(255);
    for (let p = 0; p < skin.layers.length; p++) {
      if (crack.layers[p]) {
        const rgb = colours[Math.round(crack.value[p])];
        const shine = Math.max(0, crack.shade[p] - 1);
        const shade = Math.min(1, crack.shade[p]) - shine;
        for (let k = 0; k < 3; k++) pixels[4 * p + k] = rgb[k] * shade + 255 * shine;
      } else if (skin.layers[p]) {
        const shade = skin.shade[p] * Math.max(0.8, 1.08 - 0.04 * skin.layers[p]);
        for (let k = 0; k < 3; k++) {
          const glass = 0.6 * 255 + 0.4 * GLASS[k] * shade;
          pixels[4 * p + k] = zone.layers[p] ? 0.7 * glass + 0.3 * ZONE[k] * zone.shade[p] : glass;
        }
      }
    }
  }

  /** Inks a line on the skin, with one strength where it is in view and another where it is not. */
  line(vertices, a, b, strength, hidden) {
    const pixels = this.image.data;
    this.skin.line(vertices, a, b, (p, q, seen) => {
      const share = seen ? strength : hidden;
      for (let k = 0; k < 3 && share > 0; k++) {
        pixels[4 * p + k] += share * (SolidScene.INK[k] - pixels[4 * p + k]);
        pixels[4 * q + k] += share * (SolidScene.INK[k] - pixels[4 * q + k]);
      }
    });
  }
}
