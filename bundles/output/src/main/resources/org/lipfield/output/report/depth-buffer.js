/**
 * The nearest of some triangles at each pixel, with a value and a shade that are linear across each
 * triangle. Depth grows toward the eye. It needs no WebGL, which remote desktops often lack.
 */
class DepthBuffer {
  constructor(width, height) {
    Object.assign(this, { width, height });
    this.layers = new Uint8ClampedArray(width * height);
    this.depth = new Float32Array(width * height);
    this.value = new Float32Array(width * height);
    this.shade = new Float32Array(width * height);
  }

  /** Only the pixels that some layer covers have a depth, a value and a shade. */
  clear() {
    this.layers.fill(0);
  }

  /** Covers the pixels whose centres lie in the triangle of the vertices a, b and c. */
  triangle(vertices, a, b, c) {
    const { x, y, z, values, shades } = vertices;
    const { width, height, layers, depth, value, shade } = this;
    if (Math.max(x[a], x[b], x[c]) < 0 || Math.min(x[a], x[b], x[c]) > width) return;
    if (y[a] > y[b]) [a, b] = [b, a];
    if (y[b] > y[c]) [b, c] = [c, b];
    if (y[a] > y[b]) [a, b] = [b, a];
    const end = Math.min(height, Math.ceil(y[c] - 0.5));
    for (let row = Math.max(0, Math.ceil(y[a] - 0.5)); row < end; row++) {
      // The row meets the long side at the share s of its length, and a short side at t.
      const centre = row + 0.5;
      const u = centre < y[b] ? a : b;
      const v = centre < y[b] ? b : c;
      const s = (centre - y[a]) / (y[c] - y[a]);
      const t = (centre - y[u]) / (y[v] - y[u]);
      const x0 = x[a] + s * (x[c] - x[a]);
      const x1 = x[u] + t * (x[v] - x[u]);
      const z0 = z[a] + s * (z[c] - z[a]);
      const dz = z[u] + t * (z[v] - z[u]) - z0;
      const value0 = values[a] + s * (values[c] - values[a]);
      const dValue = values[u] + t * (values[v] - values[u]) - value0;
      const shade0 = shades[a] + s * (shades[c] - shades[a]);
      const dShade = shades[u] + t * (shades[v] - shades[u]) - shade0;
      const perPixel = 1 / (x1 - x0);
      const right = Math.min(width, Math.ceil(Math.max(x0, x1) - 0.5));
      for (let column = Math.max(0, Math.ceil(Math.min(x0, x1) - 0.5)); column < right; column++) {
        const p = row * width + column;
        const share = (column + 0.5 - x0) * perPixel;
        const near = z0 + share * dz;
        if (layers[p]++ === 0 || near > depth[p]) {
          depth[p] = near;
          value[p] = value0 + share * dValue;
          shade[p] = shade0 + share * dShade;
        }
      }
    }
  }

  /** Calls `visit(p, q, seen)` for each pair of pixels along the line from vertex a to vertex b. */
  line({ x, y, z }, a, b, visit) {
    const { width, height, layers, depth } = this;
    const steep = Math.abs(y[b] - y[a]) > Math.abs(x[b] - x[a]);
    const along = steep ? y : x;
    const across = steep ? x : y;
    const end = Math.min(steep ? height : width, Math.round(Math.max(along[a], along[b])));
    for (let k = Math.max(0, Math.round(Math.min(along[a], along[b]))); k < end; k++) {
      const t = (k + 0.5 - along[a]) / (along[b] - along[a]);
      const other = Math.floor(across[a] + t * (across[b] - across[a]) - 0.5);
      if (other < 0 || other + 1 >= (steep ? width : height)) continue;
      // The line passes between two pixels, and is hidden only if both are in front of it.
      const p = steep ? k * width + other : other * width + k;
      const q = p + (steep ? 1 : width);
      const near = z[a] + t * (z[b] - z[a]) + DepthBuffer.SLACK;
      visit(p, q, !layers[p] || !layers[q] || near > Math.min(depth[p], depth[q]));
    }
  }

  /** How far a line may lie behind a triangle, in pixels, and still be in view. */
  static SLACK = 2;
}
