//! What the scripts install, as far as that can be tried on one system.

use std::process::Command;

use crate::{file, path};

/// What a line prints after `scripts/tools.sh` has been read, on a system of that name.
fn on(system: &str, line: &str) -> String {
    let script = format!("source scripts/tools.sh; system() {{ echo {system}; }}; {line} 2>&1");
    let output = Command::new("bash").args(["-c", &script]).current_dir(path("")).output().unwrap();
    String::from_utf8(output.stdout).unwrap().trim().into()
}

#[test]
fn packages_are_asked_for_by_the_system_s_own_names() {
    let names = ["debian", "ubuntu", "fedora"].map(|system| on(system, "packages_of Firefox"));
    assert_eq!(names, ["firefox-esr", "firefox", "Firefox"]);
    assert!(on("macos", "install_packages $(packages_of Chromium)").ends_with("brew install google-chrome"));
}

#[test]
fn the_stand_in_for_wasm_bindgen_is_of_the_release_that_the_page_uses() {
    let page = file("Cargo.toml");
    let version = page.split("\nwasm-bindgen = \"=").nth(1).unwrap().split('"').next().unwrap();
    assert_eq!(file("tools/wasm-bindgen/Cargo.toml").matches(&format!("{version}\"")).count(), 2);
}
