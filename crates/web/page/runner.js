// The engine. What takes no time is asked on this thread, and jobs run in a worker that can be ended.

/** Unpacks the engine, and starts it on this thread. */
async function loadEngine() {
  const packed = new Blob([bytesOf(byId("engine").textContent)]).stream();
  const bytes = new Response(packed.pipeThrough(new DecompressionStream("gzip")));
  const module = await WebAssembly.compile(await bytes.arrayBuffer());
  await wasm_bindgen({ module_or_path: module });
  return module;
}

/**
 * @template {keyof Questions} Name
 * @param {Name} name
 * @param {Parameters<Questions[Name]>[0]} request
 * @returns {ReturnType<Questions[Name]>}
 */
function ask(name, request) {
  return JSON.parse(wasm_bindgen[name](JSON.stringify(request, wellFormed)));
}

/**
 * Half a surrogate pair is no text to Rust.
 * @param {string} _
 * @param {unknown} value
 */
function wellFormed(_, value) {
  return typeof value === "string" ? value.toWellFormed() : value;
}

/** Does one job at a time. A new one ends the one before, whose answer nobody wants any more. */
class Runner {
  #module;
  #source = URL.createObjectURL(
    new Blob([byId("glue").textContent, byId("worker").textContent], { type: "text/javascript" }),
  );
  /** @type {Worker | undefined} */
  #worker;
  /** @type {((nothing: undefined) => void) | undefined} */
  #abandon;

  /** @param {WebAssembly.Module} module */
  constructor(module) {
    this.#module = module;
  }

  stop() {
    if (!this.#abandon) return;
    this.#abandon(undefined);
    this.#abandon = undefined;
    this.#discard();
  }

  #discard() {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  /**
   * Gives nothing if the job is stopped, and throws if it fails.
   * @template {keyof Jobs} Name
   * @param {Name} name
   * @param {Parameters<Jobs[Name]>[0]} request
   * @returns {Promise<ReturnType<Jobs[Name]> | undefined>}
   */
  run(name, request) {
    this.stop();
    if (!this.#worker) {
      this.#worker = new Worker(this.#source);
      this.#worker.postMessage(this.#module);
    }
    const worker = this.#worker;
    return new Promise((resolve, reject) => {
      this.#abandon = resolve;
      const fail = (/** @type {string} */ reason) => {
        // An engine that has trapped cannot be trusted again.
        this.#abandon = undefined;
        this.#discard();
        reject(new Error(reason));
      };
      worker.onerror = (event) => fail(event.message);
      worker.onmessage = ({ data: { value, failure } }) => {
        if (worker !== this.#worker) return;
        if (failure) return fail(failure);
        this.#abandon = undefined;
        resolve(JSON.parse(value));
      };
      worker.postMessage({ name, request: JSON.stringify(request, wellFormed) });
    });
  }
}
