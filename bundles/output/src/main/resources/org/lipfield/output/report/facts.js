// The parts of the page that come from the summary, and that no control changes.

function fillTable(id, rows) {
  const cells = (row) => row.map((cell) => element("td", cell));
  byId(id).append(...(rows.length ? rows : [["none"]]).map((row) => element("tr", ...cells(row))));
}

/** Returns a row for each leaf of a tree, named by its path. */
function leaves(tree, path, format) {
  const isTable = (value) => value?.constructor === Object;
  if (isTable(tree)) {
    return Object.entries(tree).flatMap(([key, value]) =>
      leaves(value, path ? `${path}.${key}` : key, format),
    );
  }
  if (Array.isArray(tree) && tree.some(isTable)) {
    return tree.flatMap((value, k) => leaves(value, `${path}[${k + 1}]`, format));
  }
  return [[path, format(tree)]];
}

function timingRows(timings) {
  const longest = Math.max(1e-3, ...Object.values(timings));
  return Object.entries(timings).map(([phase, seconds]) => {
    const bar = element("div");
    bar.className = "share";
    bar.style.width = `${(100 * seconds) / longest}%`;
    return [phase.replaceAll("_", " "), `${seconds.toFixed(2)} s`, bar];
  });
}

function swapRow({ step, role, from, to, reason }) {
  return [`step ${step}`, `${role}: ${from ? `${from} → ` : ""}${to} (${reason})`];
}

/** A value is null if the steps that it is of have no estimate. */
function errorSentence({ first_step, up_to_peak } = {}) {
  const percent = (share) => `${brief(100 * share, 2)}%`;
  const parts = [];
  if (Number.isFinite(first_step)) parts.push(`${percent(first_step)} in the first step`);
  if (Number.isFinite(up_to_peak)) parts.push(`at most ${percent(up_to_peak)} up to the peak`);
  return parts.length
    ? ` The elastic field's estimated error in energy is ${parts.join(", and ")}.`
    : "";
}

function showFacts(summary) {
  const { status, mesh, warnings, derived } = summary;
  byId("status").textContent = status;
  byId("status").classList.add(status);
  const ending =
    status === "completed" ? summary.message : `${counted(summary.steps, "step")} saved.`;
  const initial = summary.initial_mesh;
  const refined = initial ? `, refined from ${counted(initial.elements, "element")}` : "";
  const size = `${counted(mesh.elements, "element")} and ${counted(mesh.nodes, "node")}${refined}.`;
  byId("overview").textContent = `${size} ${ending}${errorSentence(summary.elastic_error)}`;
  Object.assign(byId("message"), { textContent: summary.message, hidden: status === "completed" });
  byId("message").classList.add(status);
  byId("warnings").hidden = warnings.length === 0;
  byId("warnings").lastChild.append(...warnings.map((warning) => element("li", warning)));

  fillTable("timings", timingRows(summary.timings));
  fillTable("providers", Object.entries(summary.providers));
  fillTable("swaps", summary.swaps.map(swapRow));
  const materials = Object.values(derived);
  const figure = (value) => (value === null ? "none" : brief(value));
  fillTable("derived", leaves(materials.length === 1 ? materials[0] : derived, "", figure));
  fillTable("case", [["file", summary.case_file], ...leaves(summary.case, "", JSON.stringify)]);
  const { bundles, ...versions } = summary.versions;
  fillTable("versions", Object.entries({ ...versions, ...bundles }));
}

/** Says what the page has left out. */
function showNotes(ofTheBody, { frames, saved, unreadable }) {
  const notes = ofTheBody ? [ofTheBody] : [];
  if (frames.length < saved) {
    notes.push(`The page holds the fields of ${frames.length} of ${counted(saved, "saved step")}.`);
  }
  if (unreadable > 0) {
    notes.push(`The VTU file of ${counted(unreadable, "step")} was missing or damaged.`);
  } else if (notes.length > 0) {
    notes.push("Open results.pvd in ParaView to see everything.");
  }
  Object.assign(byId("notes"), { textContent: notes.join(" "), hidden: notes.length === 0 });
}
