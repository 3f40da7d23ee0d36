// Loads the web worker. A failure is thrown, since the page never hears of a rejected promise.
importScripts("./worker.js");
/* global wasm_bindgen */
// @ts-expect-error: worker.js declares it.
wasm_bindgen({ module_or_path: "./worker_bg.wasm" }).catch(reportError);
