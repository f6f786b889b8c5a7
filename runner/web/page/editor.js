import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { HighlightStyle, StreamLanguage, bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { scheme } from "@codemirror/legacy-modes/mode/scheme";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const colours = HighlightStyle.define([
  { tag: tags.comment, color: "var(--quiet)" },
  { tag: [tags.keyword, tags.standard(tags.variableName)], color: "var(--link)" },
  { tag: [tags.string, tags.number, tags.atom], color: "var(--good)" },
]);

/**
 * Gives the function that replaces its text, which can be undone.
 * @param {HTMLElement} parent
 * @param {(text: string) => void} onEdit
 * @param {() => void} onRun
 * @returns {(text: string) => void}
 */
export function openEditor(parent, onEdit, onRun) {
  const run = { key: "Mod-Enter", run: () => (onRun(), true) };
  let isBeingReplaced = false;
  const view = new EditorView({
    parent,
    extensions: [
      lineNumbers(),
      history(),
      bracketMatching(),
      StreamLanguage.define(scheme),
      syntaxHighlighting(colours),
      keymap.of([run, ...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Program" }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged && !isBeingReplaced) onEdit(state.doc.toString());
      }),
    ],
  });
  return (text) => {
    isBeingReplaced = true;
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
    isBeingReplaced = false;
  };
}
