// Loads the app. This is JavaScript because it has to work when the wasm does not.

/** The autosaved run as a link, which the page and the command both open from a file. */
function autosaved() {
  try {
    return `#run=${JSON.parse(sessionStorage.getItem("freeslot.1.tab")).run}`;
  } catch {
    return undefined;
  }
}

/**
 * @param {string} reason
 * @param {string | undefined} run
 */
function fail(reason, run = autosaved()) {
  const notice = document.getElementById("failure");
  if (!notice.hidden) return;
  const save = notice.querySelector("a");
  if (run) save.href = URL.createObjectURL(new Blob([run]));
  save.hidden = !run;
  notice.lastElementChild.textContent = reason;
  notice.hidden = false;
  document.querySelector("dialog")?.close();
  document.getElementById("app").hidden = true;
}

addEventListener("freeslot-panic", (event) => fail(.../** @type {CustomEvent<[string, string]>} */ (event).detail));

try {
  const { js, wasm } = /** @type {HTMLElement} */ (document.querySelector("script[data-wasm]")).dataset;
  const app = await import(new URL(js, document.baseURI).href);
  await app.default({ module_or_path: new URL(wasm, document.baseURI) });
} catch (error) {
  fail(String(error));
}
