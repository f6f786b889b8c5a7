// What a link holds, and what else outlasts a reload.
import { MOST_EVALUATORS } from "./choices.js";
import { data } from "./dom.js";

/** @typedef {{view: string, on: string[], program: string}} State */

/** @returns {State} */
export function readLink() {
  const [link, example] = [new URLSearchParams(location.hash.slice(1)), data.examples[0]];
  return {
    view: ["trace", "check"].find((view) => view === link.get("view")) ?? "compare",
    on: link.get("on")?.split(",").slice(0, MOST_EVALUATORS) ?? example.on,
    program: link.get("program") ?? example.program,
  };
}

/**
 * Puts the state into the page's address, and gives that.
 * @param {State} state
 */
export function writeLink({ view, on, program }) {
  const link = new URL(`#${new URLSearchParams({ view, on: on.join(","), program })}`, location.href).href;
  try {
    history.replaceState(null, "", link);
  } catch {
    // Some browsers refuse changes that come too fast. The next one makes up for it.
  }
  return link;
}

/**
 * @param {string} key
 * @param {unknown} value
 */
export function keep(key, value) {
  try {
    sessionStorage.removeItem(`evaldiff ${key}`);
    sessionStorage.setItem(`evaldiff ${key}`, JSON.stringify(value));
  } catch {
    // Without storage, or room in it, the page works all the same.
  }
}

/**
 * @template T
 * @param {string} key
 * @param {T} otherwise
 * @returns {T}
 */
export function kept(key, otherwise) {
  try {
    return JSON.parse(sessionStorage.getItem(`evaldiff ${key}`) ?? "null") ?? otherwise;
  } catch {
    return otherwise;
  }
}
