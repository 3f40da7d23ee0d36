// Loads the worker's wasm. scripts/seal puts this after the code that wasm-bindgen writes.
/* global wasm_bindgen */
if ("importScripts" in self) {
  // A failure is thrown, since the page never hears of a rejected promise.
  onmessage = ({ data, ports }) =>
    wasm_bindgen({ module_or_path: data })
      .then(() => wasm_bindgen.serve(ports[0]))
      .catch(reportError);
  postMessage("started");
}
