/** The slider and its play button, which move the field, the charts and the readouts together. */
class Player {
  static MILLISECONDS_PER_RUN = 6000;

  #slider = byId("slider");
  #timer = null;

  constructor(viewer, { frames, readouts }, stepCount) {
    Object.assign(this, { viewer, frames, readouts, stepCount });
    this.charts = new Charts((distance) => this.#pickNearest(distance));
    this.#slider.max = Math.max(0, frames.length - 1);
    this.#slider.disabled = byId("play").disabled = frames.length < 2;
    this.#slider.addEventListener("input", () => this.#choose(this.#slider.valueAsNumber));
    byId("play").addEventListener("click", () => (this.#timer ? this.#pause() : this.#play()));
    byId("step").textContent = "No step";
    this.charts.show(0);
  }

  async show(index) {
    const frame = this.frames[index];
    if (!frame) return;
    this.#slider.value = index;
    const fields = await this.viewer.load(frame);
    if (this.#slider.valueAsNumber !== index) return; // The slider has moved on meanwhile.
    this.viewer.show(fields);
    this.charts.show(frame.vertex);
    byId("step").textContent = `Step ${frame.step} of ${this.stepCount}`;
    this.#slider.setAttribute("aria-valuetext", byId("step").textContent);
    const figure = (name, value) => (name === "elements" ? value.toLocaleString("en") : brief(value));
    const tile = (name, k) =>
      element("div", element("dt", name), element("dd", figure(name, frame.readouts[k] ?? NaN)));
    byId("readouts").replaceChildren(...this.readouts.map(tile));
  }

  #choose(index) {
    this.#pause();
    this.show(index);
  }

  #pickNearest(distance) {
    const distances = this.frames.map((frame) => distance(frame.vertex));
    this.#choose(distances.indexOf(Math.min(...distances)));
  }

  #play() {
    const count = this.frames.length;
    const delay = Math.min(400, Player.MILLISECONDS_PER_RUN / count);
    const advance = async () => {
      const timer = this.#timer;
      const index = (this.#slider.valueAsNumber + 1) % count;
      await this.show(index);
      if (timer !== this.#timer) return; // Paused meanwhile.
      if (index === count - 1) this.#pause();
      else this.#timer = setTimeout(advance, delay);
    };
    this.#timer = setTimeout(advance);
    byId("play").textContent = "Pause";
  }

  #pause() {
    clearTimeout(this.#timer);
    this.#timer = null;
    byId("play").textContent = "Play";
  }
}

const summary = embedded("summary");
showFacts(summary);
const steps = embedded("steps");
for (const frame of steps.frames) frame.geometry = steps.meshes[frame.mesh];
byId("mesh").checked = "initial_mesh" in summary;
const reach = Math.max(0, ...steps.frames.map((frame) => frame.reach));
const colours = await loadColours(embedded("palette"));
const viewer = await createViewer(embedded("geometry"), colours, steps.frames, reach);
showNotes(viewer.note, steps);
await new Player(viewer, steps, summary.steps).show(steps.frames.length - 1);
