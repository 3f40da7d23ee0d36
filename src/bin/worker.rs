//! The page's web worker.

fn main() {
    #[cfg(target_arch = "wasm32")]
    freeslot::worker::start();
}
