//! The page's web worker.

/// The loader calls this with the worker's end of the line.
#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn serve(port: web_sys::MessagePort) {
    freeslot::worker::serve(port);
}

fn main() {}
