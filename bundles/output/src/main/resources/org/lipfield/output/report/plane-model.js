// A plane mesh and its fields, as PlaneSketch.java wrote them. Positions are measured from the
// lower left corner of the last mesh's bounding box. That of an earlier mesh may differ a little.

async function loadMesh(geometry, origin = geometry.origin) {
  const along = (axis) => (ticks) => ticks * geometry.tick + (geometry.origin[axis] - origin[axis]);
  const [x, y, sizes, corners] = await unpack(geometry.cells);
  return {
    origin,
    extent: geometry.extent,
    exact: geometry.exact,
    elements: geometry.elements,
    count: sizes.length,
    x: Float64Array.from(x, along(0)),
    y: Float64Array.from(y, along(1)),
    starts: startsOf(sizes),
    corners,
    outline: await unpack(geometry.outline),
    lipEdges: await unpack(geometry.lipMesh),
  };
}

/** Returns a step's fields with their mesh, which is the last unless the frame has its own. */
async function loadFields(last, frame) {
  const mesh = frame.geometry ? await loadMesh(frame.geometry, last.origin) : last;
  const [levels, ux, uy] = await unpack(frame.fields);
  return { mesh, levels, ux, uy, tick: frame.tick };
}

function unloaded(mesh) {
  const zeros = new Int32Array(mesh.x.length);
  return { mesh, levels: new Int32Array(mesh.count), ux: zeros, uy: zeros, tick: 0 };
}

/** Returns the centroids of the elements, with their nodes at x and y. */
function centroids({ count, starts, corners }, x, y) {
  const centres = [new Float64Array(count), new Float64Array(count)];
  for (let e = 0; e < count; e++) {
    const a = corners[starts[e]];
    let total = 0;
    for (let k = starts[e] + 2; k < starts[e + 1]; k++) {
      const b = corners[k - 1];
      const c = corners[k];
      const area = Math.abs((x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a])) + 1e-9;
      centres[0][e] += area * (x[a] + x[b] + x[c]);
      centres[1][e] += area * (y[a] + y[b] + y[c]);
      total += 3 * area;
    }
    centres[0][e] /= total;
    centres[1][e] /= total;
  }
  return centres;
}
