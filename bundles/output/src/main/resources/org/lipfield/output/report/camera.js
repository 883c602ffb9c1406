/** The part of the body that a canvas shows, moved by wheel, drag, pinch and keys. */
class Camera {
  static MOST_ZOOM = 1e5;

  /** The room around the body that its deformed shape needs. */
  margin = 0;

  /** A viewer that can turn its body sets these. Dragging then turns, and pans with Shift. */
  turn = null;
  reset = null;

  constructor(canvas, extent, moved) {
    Object.assign(this, { canvas, extent, moved });
    this.fit();
    this.#followPointers();
    canvas.addEventListener("dblclick", () => this.fit());
    canvas.addEventListener("keydown", (event) => this.#press(event));
    canvas.addEventListener(
      "wheel",
      (event) => {
        event.preventDefault();
        const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
        this.zoomBy(Math.exp(-pixels / 400), event.offsetX, event.offsetY);
      },
      { passive: false },
    );
  }

  /** CSS pixels for a unit of length. */
  get scale() {
    const [width, height] = this.extent.map((side) => side + 2 * this.margin);
    const { clientWidth, clientHeight } = this.canvas;
    return 0.88 * this.zoom * Math.min(clientWidth / width, clientHeight / height);
  }

  /** Returns the position under a point of the canvas. */
  position(left, top) {
    return [
      this.centre[0] + (left - this.canvas.clientWidth / 2) / this.scale,
      this.centre[1] - (top - this.canvas.clientHeight / 2) / this.scale,
    ];
  }

  fit() {
    this.reset?.();
    this.zoom = 1;
    this.centre = this.extent.map((side) => side / 2);
    this.moved();
  }

  pan(right, down) {
    this.centre = [this.centre[0] - right / this.scale, this.centre[1] + down / this.scale];
    this.moved();
  }

  #drag(right, down, { shiftKey, buttons }) {
    if (this.turn && !shiftKey && !(buttons > 1)) this.turn(right, down);
    else this.pan(right, down);
  }

  /** Zooms, and keeps a point of the canvas where it is. */
  zoomBy(factor, left = this.canvas.clientWidth / 2, top = this.canvas.clientHeight / 2) {
    const before = this.position(left, top);
    this.zoom = Math.min(Camera.MOST_ZOOM, Math.max(0.25, this.zoom * factor));
    const after = this.position(left, top);
    this.centre = this.centre.map((value, axis) => value + before[axis] - after[axis]);
    this.moved();
  }

  #press(event) {
    const action = {
      ArrowLeft: () => this.#drag(40, 0, event),
      ArrowRight: () => this.#drag(-40, 0, event),
      ArrowUp: () => this.#drag(0, 40, event),
      ArrowDown: () => this.#drag(0, -40, event),
      "+": () => this.zoomBy(1.5),
      "-": () => this.zoomBy(1 / 1.5),
      0: () => this.fit(),
    }[event.key];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  }

  #followPointers() {
    const pointers = new Map();
    this.canvas.addEventListener("pointerdown", (event) => {
      this.canvas.setPointerCapture(event.pointerId);
      pointers.set(event.pointerId, [event.offsetX, event.offsetY]);
    });
    for (const type of ["pointerup", "pointercancel"]) {
      this.canvas.addEventListener(type, (event) => pointers.delete(event.pointerId));
    }
    this.canvas.addEventListener("pointermove", (event) => {
      const from = pointers.get(event.pointerId);
      if (!from) return;
      const to = [event.offsetX, event.offsetY];
      const other = [...pointers.values()].find((point) => point !== from);
      pointers.set(event.pointerId, to);
      if (other) {
        const span = (point) => Math.max(1, Math.hypot(point[0] - other[0], point[1] - other[1]));
        this.zoomBy(span(to) / span(from), ...other);
      } else {
        this.#drag(to[0] - from[0], to[1] - from[1], event);
      }
    });
  }
}
