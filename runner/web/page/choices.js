// Picking evaluators and their switches. Each goes by its name on the command line, such as `lazy+memo=off`.
import { make } from "./dom.js";

/** @typedef {Record<string, Record<string, {usual: string, all: string[]}>>} Switches By evaluator and trait. */

export const MOST_EVALUATORS = 4;

/**
 * @param {string} title
 * @param {string[]} values
 * @param {string} chosen
 * @param {(value: string) => void} choose
 */
function menu(title, values, chosen, choose) {
  const options = values.map((value) => make("option", { selected: value === chosen }, value));
  const select = make("select", { name: title, onchange: () => choose(select.value) }, ...options);
  return make("label", {}, title, select);
}

/**
 * @param {HTMLElement} parent
 * @param {Switches} switches
 * @param {string[]} on
 * @param {(on: string[]) => void} onChange
 * @param {number} opened The one whose switches are shown.
 */
export function showChoices(parent, switches, on, onChange, opened = -1) {
  /** @type {(on: string[], opened: number, focus: string) => void} */
  const change = (on, opened, focus) => {
    showChoices(parent, switches, on, onChange, opened);
    /** @type {?HTMLElement} */ (parent.querySelector(focus))?.focus();
    onChange(on);
  };
  const evaluators = on.map((name, index) => {
    const [family, ...set] = name.split("+");
    /** @type {(title: string, words: string[]) => void} */
    const rename = (title, words) => change(on.with(index, words.join("+")), index, `[open] [name=${title}]`);
    const menus = Object.entries(switches[family] ?? {}).map(([trait, { usual, all }]) => {
      const others = set.filter((word) => !word.startsWith(`${trait}=`));
      const chosen = all.find((value) => set.includes(`${trait}=${value}`)) ?? usual;
      return menu(trait, all, chosen, (value) =>
        rename(trait, [family, ...others, ...(value === usual ? [] : [`${trait}=${value}`])]));
    });
    const remove = () => change(on.toSpliced(index, 1), -1, "summary");
    return make("details", { open: index === opened, name: "evaluator" },
      make("summary", {}, name),
      make("div", {},
        menu("evaluator", Object.keys(switches), family, (other) => rename("evaluator", [other])),
        ...menus,
        make("button", { disabled: on.length === 1, onclick: remove }, "Remove")));
  });
  const another = Object.keys(switches).find((family) => !on.includes(family)) ?? "lazy+memo=off";
  const add = () => change([...on, another], on.length, "[open] select");
  parent.replaceChildren(...evaluators, make("button", { hidden: on.length >= MOST_EVALUATORS, onclick: add }, "Add"));
}
