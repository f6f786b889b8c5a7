/**
 * A step: its words; "result", "error", "tail", "return" or ""; how many steps it is inside; its place; the
 * nodes of its frame and of its subject; the labels of the calls that wait, and how many more do; what it prints.
 * @typedef {[string, string, number, ?number, ?number, ?number, number[], number, string]} Step
 * @typedef {{first: number, total: ?number, earlier: string, steps: Step[], labels: string[]}} Run
 * @typedef {object} Data
 * @property {{name: string, text: string}[]} files
 * @property {[number, number, number][]} places A file, a start and an end.
 * @property {Run[]} runs
 * @property {number[][]} rows For each position of the slider, the step that each run is at.
 * @property {?number} parting
 * @property {?number} answers
 */

/**
 * @param {string} selector
 * @param {ParentNode} within
 */
const find = (selector, within = document) =>
  /** @type {HTMLElement} */ (within.querySelector(selector));

/**
 * @param {string} tag
 * @param {string} textContent
 */
const make = (tag, textContent, className = "") =>
  Object.assign(document.createElement(tag), { textContent, className });

/** @type {Data} */
const { files, places, runs, rows, parting, answers } = JSON.parse(find("#data").textContent);
const slider = /** @type {HTMLInputElement} */ (find("#slider"));
const lastRow = rows.length - 1;
let row = 0;

/**
 * Scrolls a pane, but not the page, as little as it takes to show something in it.
 * @param {HTMLElement} pane
 * @param {Element} element
 */
function reveal(pane, element) {
  const [outer, inner] = [pane.getBoundingClientRect(), element.getBoundingClientRect()];
  /** @type {(before: number, after: number) => number} */
  const shift = (before, after) => {
    if (before < 0 && after > 0) return 0;
    return before < 0 ? before - 24 : after > 0 ? Math.min(after + 24, before) : 0;
  };
  pane.scrollBy(
    shift(inner.left - outer.left, inner.right - outer.left - pane.clientWidth),
    shift(inner.top - outer.top, inner.bottom - outer.top - pane.clientHeight),
  );
}

/**
 * Makes the function that shows a step in a diagram.
 * @param {HTMLElement} pane
 */
function diagram(pane) {
  const picture = find("svg", pane);
  picture.style.setProperty("--width", `${picture.getAttribute("width")}px`);
  const nodes = [...pane.querySelectorAll("g[class]")];
  const parts = [...pane.querySelectorAll("[data-during]")].map((element) => {
    const [from, to = Infinity] = String(element.getAttribute("data-during")).split(" ").map(Number);
    return { element, from, to, fades: Number(element.getAttribute("data-fades") ?? Infinity), state: "" };
  });
  /** @type {(at: number, frame: ?number, subject: ?number) => void} */
  return (at, frame, subject) => {
    const changed = [];
    for (const part of parts) {
      const isGone = at < part.from || at >= part.to;
      const state = isGone ? "gone" : at >= part.fades ? "faded" : at === part.from && at > 0 ? "new" : "";
      if (state !== part.state) part.element.setAttribute("data-state", (part.state = state));
      if (state === "new") changed.push(part.element);
    }
    nodes.forEach((node, index) => {
      node.classList.toggle("current", index === frame);
      node.classList.toggle("subject", index === subject && index !== frame);
    });
    // A frame may be far taller than the pane, so it is its heading that is shown.
    const headings = [frame, subject].flatMap((index) => (index === null ? [] : nodes[index]));
    for (const node of headings.filter((node, index) => index === 0 || !node.matches(".frame"))) {
      reveal(pane, node.matches(".frame") && node.getBoundingClientRect().height > pane.clientHeight / 2
        ? find("text", node) : node);
    }
    // The global frame says little by itself, so the newest thing that is still in use is shown too.
    if (frame === 0 || frame === null) {
      const live = parts.filter(({ element, state }) => element.firstElementChild?.matches("g[class]") && (state === "" || state === "new"));
      const newest = live.reduce((a, b) => (b.from >= a.from ? b : a), live[0]);
      if (newest && !newest.element.contains(nodes[0])) reveal(pane, newest.element);
    }
    const text = changed.find((element) => element.firstElementChild?.matches("text"));
    if (text) reveal(pane, text);
  };
}

/**
 * @param {HTMLElement} pane
 * @param {?number} place
 */
function showProgram(pane, place) {
  const [file, start, end] = place === null ? [0, 0, 0] : places[place];
  const { name, text } = files[file];
  const mark = make("mark", text.slice(start, end));
  pane.replaceChildren(make("span", file > 0 ? `; ${name}\n` : "", "quiet"), text.slice(0, start), mark, text.slice(end));
  reveal(pane, mark);
  const line = parseFloat(getComputedStyle(pane).lineHeight);
  pane.scrollTop = Math.round(pane.scrollTop / line) * line;
}

/**
 * @param {HTMLElement} pane
 * @param {Run} run
 * @param {number} at
 */
function showTranscript(pane, run, at) {
  const parts = [];
  let text = run.earlier && `…${run.earlier}`;
  for (const [words, kind, , , , , , , printed] of run.steps.slice(0, at + 1)) {
    text += printed;
    if (kind === "result" || kind === "error") {
      parts.push(text, make("span", words, kind));
      text = "";
    }
  }
  pane.replaceChildren(...parts, text);
  pane.scrollTop = pane.scrollHeight;
}

const columns = [...document.querySelectorAll(".run")].map((column, index) => {
  const [run, showDiagram] = [runs[index], diagram(find(".diagram", column))];
  let shown = -1;
  return (isResized = false) => {
    const at = rows[row][index];
    column.classList.toggle("idle", row > 0 && rows[row - 1][index] === at);
    if (at === shown && !isResized) return;
    shown = at;
    const [words, kind, , place, frame, subject, waiting, more] = run.steps[at];
    find(".number", column).textContent = `step ${run.first + at}${run.total === null ? "" : ` of ${run.total}`}`;
    find(".step", column).replaceChildren(make("code", words, kind));
    column.classList.toggle("stopped", kind === "error");
    const labels = waiting.map((label) => run.labels[label]).concat(more ? `… and ${more} more` : []);
    find(".waiting", column).replaceChildren(...labels.map((label) => make("li", label)));
    showProgram(find(".program", column), place);
    showTranscript(find(".transcript", column), run, at);
    showDiagram(at, frame, subject);
  };
});

/**
 * The row at which every run that has just moved is out of what it began. Tail calls belong to their caller.
 * @param {1 | -1} direction
 */
function over(direction) {
  const ends = runs.map(({ steps }, index) => {
    const from = rows[row][index];
    if (row > 0 && rows[row - 1][index] === from) return row;
    /** @type {(step: Step) => boolean} */
    const isOut = ([, kind, level]) => level < steps[from][2] || (level === steps[from][2] && kind !== "tail");
    let at = from + direction;
    while (steps[at] && !isOut(steps[at])) at += direction;
    const found = rows.findIndex((other) => other[index] >= at);
    return found < 0 ? lastRow : found;
  });
  return direction > 0 ? Math.max(row + 1, ...ends) : Math.min(row - 1, ...ends);
}

/** @type {Record<string, () => ?number>} */
const moves = {
  first: () => 0,
  "back-over": () => over(-1),
  back: () => row - 1,
  forward: () => row + 1,
  over: () => over(1),
  last: () => lastRow,
  parting: () => parting,
  answers: () => answers,
};

/** @type {Record<string, string>} */
const keys = {
  Home: "first", End: "last", p: "parting", P: "parting", d: "answers", D: "answers",
  ArrowLeft: "back", ArrowRight: "forward", PageUp: "back", PageDown: "forward",
};

/** @param {?number} wanted */
function go(wanted) {
  row = Math.max(0, Math.min(lastRow, wanted ?? row));
  slider.valueAsNumber = row;
  document.body.classList.toggle("parted", parting !== null && row >= parting);
  document.body.classList.toggle("parting", row === parting);
  columns.forEach((show) => show());
}

for (const button of document.querySelectorAll("#controls button")) {
  button.addEventListener("click", () => go(moves[button.id]()));
}
slider.addEventListener("input", () => go(slider.valueAsNumber));
addEventListener("keydown", (event) => {
  const move = keys[event.key];
  if (!move || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  const far = event.shiftKey && { back: "back-over", forward: "over" }[move];
  go(moves[far || move]());
});
document.body.classList.toggle("framed", parent !== window);
addEventListener("resize", () => columns.forEach((show) => show(true)));
go(0);
