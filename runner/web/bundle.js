// Puts the module, the scripts, the styles and the examples into one page: node bundle.js MODULE.wasm OUT.html
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const [wasm, out] = process.argv.slice(2);

/** @param {string} path */
const read = (path) => readFileSync(path, "utf8");

/** @param {string} entry */
const bundle = (entry) =>
  buildSync({ entryPoints: [entry], bundle: true, minify: true, format: "esm", write: false }).outputFiles[0].text;

/**
 * Its first line is its title, and its second names its evaluators.
 * @param {string} file
 */
function example(file) {
  const [title, on, ...program] = read(`examples/${file}`).split("\n");
  return { title: title.slice(";; ".length), on: on.slice(";; on: ".length).split(","), program: program.join("\n").trimStart() };
}

const data = {
  examples: readdirSync("examples").sort().map(example),
  worker: bundle("page/worker.js"),
  module: gzipSync(readFileSync(wasm), { level: 9 }).toString("base64"),
};

/** @type {Record<string, string>} */
const parts = {
  LICENCE: `This page includes CodeMirror.\n\n${read("node_modules/@codemirror/view/LICENSE")}`,
  STYLE: read("../core/src/report/html/page.css") + read("page/playground.css"),
  DATA: JSON.stringify(data).replaceAll("<", "\\u003c"),
  SCRIPT: bundle("page/main.js"),
};
writeFileSync(out, read("page/index.html").replace(/\{\{(\w+)\}\}/g, (_, name) => parts[name]));
