// Asking the core, which runs in a worker.
import { data } from "./dom.js";

/**
 * `../src/request.rs` has the commands. A file is a character for each of its bytes.
 * @typedef {{command: string, program: string, on: string[], files: Record<string, string>}} Request
 * @typedef {{reply?: unknown, problem?: string}} Response
 */

async function compile() {
  const text = atob(data.module);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

const compiled = compile();
const script = URL.createObjectURL(new Blob([data.worker], { type: "text/javascript" }));

/** Does one thing at a time. A new request stops the one before. */
export class Core {
  /** @type {?Worker} */
  #worker = null;
  /** @type {?(response: ?Response) => void} */
  #waiting = null;

  /**
   * @param {Partial<Request>} request
   * @returns {Promise<?Response>} Nothing, if it was stopped.
   */
  ask(request) {
    this.stop();
    const worker = (this.#worker ??= new Worker(script));
    const text = JSON.stringify({ program: "", on: [], files: {}, ...request }, (_, value) =>
      // Half of a surrogate pair is no character.
      typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\ufffd") : value);
    return new Promise((resolve) => {
      /** @param {Response} response */
      const finish = (response) => {
        if (this.#waiting === resolve) this.#waiting = null;
        resolve(response);
      };
      this.#waiting = resolve;
      worker.onmessage = (event) => finish(event.data);
      worker.onerror = (event) => finish({ problem: `this browser cannot run evaldiff: ${event.message}` });
      compiled.then(
        (module) => worker.postMessage({ module, request: text }),
        (error) => finish({ problem: `this browser cannot run evaldiff: ${error}` }),
      );
    });
  }

  stop() {
    if (this.#waiting === null) return;
    this.#worker?.terminate();
    this.#waiting(null);
    this.#worker = this.#waiting = null;
  }
}
