// Answers one request after another. `../src/lib.rs` has the other side.

/** @typedef {{memory: WebAssembly.Memory, buffer: (length: number) => number, respond: () => number}} Exports */

/**
 * A new instance each time, so that no request inherits another's memory, or its breakdown.
 * @param {WebAssembly.Module} module
 * @param {string} request
 */
async function answer(module, request) {
  const { memory, buffer, respond } = /** @type {Exports} */ ((await WebAssembly.instantiate(module)).exports);
  /** @param {number} length */
  const view = (length) => {
    // The call may grow the memory, and addresses beyond 2 GiB come out negative.
    const start = buffer(length) >>> 0;
    return new Uint8Array(memory.buffer, start, length);
  };
  const bytes = new TextEncoder().encode(request);
  view(bytes.length).set(bytes);
  return JSON.parse(new TextDecoder().decode(view(respond())));
}

addEventListener("message", async ({ data: { module, request } }) => {
  try {
    postMessage(await answer(module, request));
  } catch (error) {
    const problem = /stack|recursion|out of bounds/i.test(String(error))
      ? "limit: no answer within the levels of nesting that this browser allows"
      : `no answer: this browser has run out of memory, or evaldiff has broken down (${error})`;
    postMessage({ problem });
  }
});
