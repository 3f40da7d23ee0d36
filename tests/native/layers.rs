//! Imports point one way, as docs/architecture.md says.

use std::fs;
use std::path::Path;

/// A module may name only those before it.
const LAYERS: [&str; 14] = [
    "order",
    "words",
    "job",
    "protocol",
    "run",
    "scenario",
    "check",
    "experiment",
    "explain",
    "figure",
    "lesson",
    "worker",
    "cli",
    "ui",
];
/// The layers from here on may touch the world.
const IMPURE: usize = 11;

fn source(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| source(&entry.unwrap().path())).collect(),
        Err(_) => fs::read_to_string(path.with_extension("rs")).unwrap(),
    }
}

#[test]
fn no_layer_reaches_up_and_the_core_does_no_io() {
    for (index, layer) in LAYERS.iter().enumerate() {
        let code = source(&crate::path("src").join(layer));
        let above = LAYERS[index + 1..].iter().map(|higher| format!("crate::{higher}"));
        let worldly = ["std::fs", "std::time", "std::env", "println!", "web_sys", "js_sys"]
            .map(String::from)
            .into_iter()
            .filter(|_| index < IMPURE);
        assert_eq!(above.chain(worldly).find(|name| code.contains(name)), None, "{layer}");
    }
}
