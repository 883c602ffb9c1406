/** Returns the arrays of integers that Packer.java packed. */
async function unpack(base64) {
  const text = atob(base64);
  const packed = new Uint8Array(text.length).map((_, k) => text.charCodeAt(k));
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());

  let at = 0;
  function next() {
    let zigzag = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      more = bytes[at] > 127;
      zigzag |= (bytes[at++] & 127) << shift;
    }
    return (zigzag >>> 1) ^ -(zigzag & 1);
  }

  const arrays = [];
  while (at < bytes.length) {
    const array = new Int32Array(next());
    for (let k = 0, value = 0; k < array.length; k++) {
      array[k] = value += next();
    }
    arrays.push(array);
  }
  return arrays;
}
