// Text reaches the page only as text nodes, so that no name in a case can become markup.

const byId = (id) => document.getElementById(id);

function element(tag, ...children) {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

function embedded(name) {
  return JSON.parse(byId(`${name}-data`).textContent);
}

/** Returns a number to a few significant digits. */
function brief(value, digits = 5) {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size === 0 || (size >= 1e-4 && size < 1e7) ? String(rounded) : rounded.toExponential();
}

function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Returns the greatest of 1, 2 or 5 times a power of ten that is not above a value. */
function roundDown(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((digit) => digit * power <= value) ?? 1);
}
