// Runs in a worker. Its first message is the compiled engine, and each later one a call.

/** @type {Promise<unknown> | undefined} */
let started;

self.onmessage = async (/** @type {MessageEvent<WebAssembly.Module | Call>} */ { data }) => {
  if (data instanceof WebAssembly.Module) {
    started = wasm_bindgen({ module_or_path: data });
    return;
  }
  try {
    await started;
    self.postMessage({ value: wasm_bindgen[data.name](data.request) });
  } catch (failure) {
    self.postMessage({ failure: String(failure) });
  }
};
