// Reading the files of somebody's evaluator.

/** @typedef {{files: Record<string, string>, main: string}} Dropped Each file has a character for each byte. */

const MOST_BYTES = 4 << 20;

/**
 * The main file is the one called `main`, or else the largest that no other names.
 * @param {File[]} list
 * @returns {Promise<Dropped>}
 */
export async function readFiles(list) {
  if (list.reduce((sum, file) => sum + file.size, 0) > MOST_BYTES) {
    throw new Error("together they are over 4 MiB");
  }
  /** @type {(file: File) => Promise<[string, string]>} */
  const read = async (file) =>
    [file.name, Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte)).join("")];
  const all = (await Promise.all(list.map(read))).sort(([, a], [, b]) => b.length - a.length);
  const names = all.map(([name]) => name);
  const sources = names.filter((name) => /\.(scm|rkt|ss|sch)$/i.test(name));
  /** @param {string} name */
  const isLoaded = (name) => all.some(([other, text]) => other !== name && text.includes(`${name}"`));
  const main = sources.find((name) => name.startsWith("main.")) ?? sources.find((name) => !isLoaded(name));
  return { files: Object.fromEntries(all), main: main ?? names[0] };
}
