// A solid and its fields, as SolidSketch.java wrote them. Positions are measured from the lowest
// corner of the last mesh's bounding box. That of an earlier mesh may differ a little.

/** Takes the five arrays of a surface from the front of a list. */
function takeSurface(arrays, geometry, origin) {
  const along = (axis) => (ticks) => ticks * geometry.tick + (geometry.origin[axis] - origin[axis]);
  const xyz = arrays.splice(0, 3).map((ticks, axis) => Float64Array.from(ticks, along(axis)));
  const [sizes, corners] = arrays.splice(0, 2);
  return { xyz, count: sizes.length, starts: startsOf(sizes), corners };
}

async function loadSkin(geometry, origin) {
  const skin = takeSurface(await unpack(geometry.skin), geometry, origin);
  return { ...skin, creases: await unpack(geometry.creases) };
}

async function loadSolid(geometry) {
  return {
    ...geometry,
    skin: await loadSkin(geometry, geometry.origin),
    stepColours: await loadColours(geometry.stepColours),
  };
}

/** Returns the skin with its levels of damage, the crack with its steps, and the damage zone. */
async function loadSurfaces(solid, frame) {
  const [levels, steps, ...arrays] = await unpack(frame.fields);
  const { geometry } = frame; // Only a step on an earlier mesh has its own.
  const skin = { ...(geometry ? await loadSkin(geometry, solid.origin) : solid.skin), levels };
  const crack = { ...takeSurface(arrays, geometry ?? solid, solid.origin), steps };
  const zone = takeSurface(arrays, geometry ?? solid, solid.origin);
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
