/** Ties the charts to the slider. Vertex k of each of their polylines is step k. */
class Charts {
  #markers = [];

  /** `pick` is given a function that measures how far a step is from the pointer. */
  constructor(pick) {
    for (const svg of document.querySelectorAll(".charts svg")) {
      const lines = [...svg.querySelectorAll("polyline")];
      lines.forEach((line) => this.#mark(svg, line));
      const follow = (event) => {
        if (event.buttons !== 1) return;
        const toChart = svg.getScreenCTM().inverse();
        const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toChart);
        const distance = (point) => Math.hypot(point.x - x, point.y - y);
        pick((step) => Math.min(...lines.map((line) => distance(line.points.getItem(step)))));
      };
      svg.addEventListener("pointerdown", follow);
      svg.addEventListener("pointermove", follow);
    }

    const figures = [...byId("responses").children];
    const choice = byId("response");
    choice.append(...figures.map((figure) => element("option", figure.dataset.name)));
    choice.addEventListener("input", () =>
      figures.forEach((figure, k) => (figure.hidden = k !== choice.selectedIndex)),
    );
  }

  #mark(svg, line) {
    const marker = document.createElementNS(svg.namespaceURI, "circle");
    marker.setAttribute("class", "marker");
    marker.setAttribute("r", 6);
    marker.setAttribute("stroke", line.getAttribute("stroke"));
    svg.append(marker);
    this.#markers.push({ marker, line });
  }

  show(step) {
    for (const { marker, line } of this.#markers) {
      const { x, y } = line.points.getItem(step);
      marker.setAttribute("cx", x);
      marker.setAttribute("cy", y);
    }
  }
}
