/** Ties the charts to the slider. A frame names its vertex, the same in every polyline. */
class Charts {
  #markers = [];

  /** `pick` is given a function that measures how far a vertex is from the pointer. */
  constructor(pick) {
    for (const svg of document.querySelectorAll(".charts svg")) {
      const lines = [...svg.querySelectorAll("polyline")];
      lines.forEach((line) => this.#mark(svg, line));
      const follow = (event) => {
        if (event.buttons !== 1) return;
        const toChart = svg.getScreenCTM().inverse();
        const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toChart);
        const distance = (point) => Math.hypot(point.x - x, point.y - y);
        pick((vertex) => Math.min(...lines.map((line) => distance(line.points.getItem(vertex)))));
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

  show(vertex) {
    for (const { marker, line } of this.#markers) {
      const { x, y } = line.points.getItem(vertex);
      marker.setAttribute("cx", x);
      marker.setAttribute("cy", y);
    }
  }
}
