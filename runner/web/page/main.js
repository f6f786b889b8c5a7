// The playground's three views, and the controls that lead from one to another.
import { showChoices } from "./choices.js";
import { Core } from "./core.js";
import { data, find, make } from "./dom.js";
import { openEditor } from "./editor.js";
import { readFiles } from "./files.js";
import { keep, kept, readLink, writeLink } from "./state.js";

/** How long typing must pause before the program is run, in milliseconds. */
const PAUSE = 400;

const core = new Core();
const [examples, mainFile] = ["#examples", "#main-file"].map((id) => /** @type {HTMLSelectElement} */ (find(id)));
const chooser = /** @type {HTMLInputElement} */ (find("#files"));
let state = readLink();
let dropped = kept("files", /** @type {import("./files.js").Dropped} */ ({ files: {}, main: "" }));
/** @type {import("./choices.js").Switches} */
let switches = {};
/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;
/** @type {Record<string, string>} For each view, the request that it shows the answer to. */
const shown = {};

/**
 * @param {string} status
 * @param {boolean} isBusy
 */
function say(status, isBusy = false) {
  find("#status").textContent = status;
  find("#stop").toggleAttribute("disabled", !isBusy);
}

/** @param {string | undefined} problem */
function complain(problem) {
  Object.assign(find(`#${state.view} .problem`), { textContent: problem, hidden: !problem });
}

/**
 * Gives nothing if there was a problem, or if it was stopped.
 * @param {Partial<import("./core.js").Request>} request
 */
async function ask(request) {
  clearTimeout(timer);
  say("Working…", true);
  complain(undefined);
  const response = await core.ask(request);
  if (response === null) return undefined;
  say("");
  complain(response.problem);
  return /** @type {string | undefined} */ (response.reply);
}

/**
 * A page that the core has written, as the binary would.
 * @param {string} page
 */
function frame(page) {
  // Without a base of its own, its links to its own lines would lead to this page.
  const srcdoc = page.replace("<head>", '<head><base href="about:srcdoc">');
  const element = make("iframe", { srcdoc, title: "Result" });
  element.addEventListener("load", () => {
    element.focus();
    const [slider, [request, row]] = [stepSlider(), kept("step", ["", ""])];
    if (slider && state.view === "trace" && request === shown.trace) {
      slider.value = row;
      slider.dispatchEvent(new Event("input"));
    }
  }, { once: true });
  return element;
}

/** @returns {HTMLInputElement | null | undefined} */
const stepSlider = () =>
  /** @type {?HTMLIFrameElement} */ (find("#trace iframe"))?.contentDocument?.querySelector("#slider");

/** Brings the current view up to date. */
async function run(isForced = false) {
  const { view, on, program } = state;
  const request = view === "check"
    ? { command: view, program: dropped.main, files: dropped.files }
    : { command: view, program, on, files: dropped.files };
  const [result, key] = [find(`#${view} .result`), JSON.stringify(request)];
  if ((shown[view] === key && !isForced) || (view === "check" && !dropped.main)) {
    clearTimeout(timer);
    core.stop();
    result.querySelector("iframe")?.focus();
    return say("");
  }
  delete shown[view];
  result.classList.add("stale");
  const reply = await ask(request);
  if (reply === undefined) return;
  shown[view] = key;
  result.classList.remove("stale");
  // The core has escaped all that came from the program.
  if (view === "compare") result.innerHTML = reply;
  else result.replaceChildren(frame(reply));
}

/** @param {Partial<import("./state.js").State>} changes */
function change(changes, delay = 0) {
  state = { ...state, ...changes };
  writeLink(state);
  for (const tab of document.querySelectorAll("[data-view]")) {
    const view = String(tab.getAttribute("data-view"));
    tab.setAttribute("aria-current", String(view === state.view));
    find(`#${view}`).hidden = view !== state.view;
  }
  examples.selectedIndex = 1 + data.examples.findIndex(({ program }) => program === state.program);
  core.stop();
  clearTimeout(timer);
  timer = setTimeout(run, delay);
}

const replaceText = openEditor(find("#editor"), (program) => change({ program }, PAUSE), () => run(true));
const showEvaluators = () => showChoices(find("#choices"), switches, state.on, (on) => change({ on }));

/** @param {import("./state.js").State} next */
function open(next) {
  replaceText(next.program);
  change(next);
  showEvaluators();
}

function showFiles() {
  const names = Object.keys(dropped.files);
  mainFile.replaceChildren(...names.map((name) => new Option(name, name, false, name === dropped.main)));
  find("#drop label").hidden = find("#recheck").hidden = names.length === 0;
}

/** @param {FileList | null | undefined} list */
async function takeFiles(list) {
  if (!list?.length) return;
  try {
    dropped = await readFiles([...list]);
    keep("files", dropped);
    showFiles();
    change({ view: "check" });
  } catch (error) {
    complain(`These files cannot be read. Drop the files themselves, not their folder. (${error})`);
  }
  chooser.value = "";
}

function stop() {
  if (find("#stop").hasAttribute("disabled")) return;
  clearTimeout(timer);
  core.stop();
  say("Stopped.");
}

async function copyLink() {
  const link = writeLink(state);
  const isCopied = await navigator.clipboard?.writeText(link).then(() => true, () => false);
  find("#status").textContent = isCopied ? "The link is copied." : "The link is in the address bar.";
}

async function save() {
  const title = state.program.trimStart().startsWith(";") ? "" : ";; Saved from the playground.\n\n";
  const text = await ask({ command: "bless", program: title + state.program, files: dropped.files });
  if (text === undefined) return;
  make("a", { href: URL.createObjectURL(new Blob([text])), download: "my-case.scm" }).click();
  await run();
  say("Saved as my-case.scm.");
}

for (const tab of document.querySelectorAll("[data-view]")) {
  tab.addEventListener("click", () => change({ view: String(tab.getAttribute("data-view")) }));
}
const actions = {
  run: () => run(true), recheck: () => run(true), step: () => change({ view: "trace" }),
  link: copyLink, save, stop, choose: () => chooser.click(),
};
Object.entries(actions).forEach(([id, act]) => find(`#${id}`).addEventListener("click", act));
examples.append(...data.examples.map(({ title }) => new Option(title)));
examples.options[0].hidden = true;
examples.addEventListener("change", () => open({ ...data.examples[examples.selectedIndex - 1], view: "compare" }));
chooser.addEventListener("change", () => takeFiles(chooser.files));
mainFile.addEventListener("change", () => {
  dropped.main = mainFile.value;
  keep("files", dropped);
  run();
});
// The address holds the program, so a link to a line must not replace it.
find("#output").addEventListener("click", (event) => {
  const link = /** @type {Element} */ (event.target).closest("a");
  if (!link) return;
  event.preventDefault();
  find(link.hash).scrollIntoView();
});
addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  event.stopPropagation();
  takeFiles(event.dataTransfer.files);
}, { capture: true });
addEventListener("keydown", (event) => event.key === "Escape" && stop());
addEventListener("hashchange", () => open(readLink()));
addEventListener("pagehide", () => {
  const slider = stepSlider();
  if (slider) keep("step", [shown.trace, slider.value]);
});

// Scripts and tests can ask the core directly: `new evaldiff.Core().ask({command, program, on})`.
Object.assign(window, { evaldiff: { Core } });
showFiles();
open(state);
switches = /** @type {typeof switches} */ ((await new Core().ask({ command: "switches" }))?.reply ?? {});
showEvaluators();
