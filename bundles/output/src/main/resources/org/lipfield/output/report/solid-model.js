// A solid and its fields, as SolidSketch.java wrote them. Positions are measured from the lowest
// corner of the body's bounding box.

/** Takes the five arrays of a surface from the front of a list. */
function takeSurface(arrays, tick) {
  const xyz = arrays.splice(0, 3).map((ticks) => Float64Array.from(ticks, (value) => value * tick));
  const [sizes, corners] = arrays.splice(0, 2);
  return { xyz, count: sizes.length, starts: startsOf(sizes), corners };
}

async function loadSolid(geometry) {
  return {
    ...geometry,
    skin: takeSurface(await unpack(geometry.skin), geometry.tick),
    creases: await unpack(geometry.creases),
    stepColours: await loadColours(geometry.stepColours),
  };
}

/** Returns the skin with its levels of damage, the crack with its steps, and the damage zone. */
async function loadSurfaces(solid, frame) {
  const [levels, steps, ...arrays] = await unpack(frame.fields);
  const skin = { ...solid.skin, levels };
  const crack = { ...takeSurface(arrays, solid.tick), steps };
  const zone = takeSurface(arrays, solid.tick);
  for (const surface of [skin, crack, zone]) {
    surface.moves = arrays.splice(0, 3);
  }
  return { skin, crack, zone, tick: frame.tick };
}

function unloadedSurfaces(solid) {
  const none = { xyz: [[], [], []], count: 0, steps: [] };
  const skin = { ...solid.skin, levels: new Int32Array(solid.skin.count) };
  return { skin, crack: none, zone: none, tick: 0 };
}

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** Returns the sum of some vectors, each times its weight. */
function combine(vectors, weights) {
  return [0, 1, 2].map((axis) => vectors.reduce((sum, v, k) => sum + weights[k] * v[axis], 0));
}
