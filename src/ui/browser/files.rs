//! The site's own files. They lie in the release's folder or, in `freeslot.html`, packed inside the page.

use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;

use crate::scenario::link;

pub fn meta(name: &str) -> Option<String> {
    document().query_selector(&format!("meta[name={name}]")).ok()??.get_attribute("content")
}

pub fn is_single_file() -> bool {
    meta("release").is_none()
}

pub fn inside(name: &str) -> Option<Vec<u8>> {
    link::unpack_bytes(&document().get_element_by_id(name)?.text_content()?).ok()
}

pub async fn fetch(name: &str) -> Result<String, String> {
    let text = async {
        let Some(folder) = meta("release") else { return String::from_utf8(inside(name)?).ok() };
        let response = JsFuture::from(window().fetch_with_str(&format!("{folder}{name}"))).await.ok()?;
        let response: web_sys::Response = response.unchecked_into();
        if !response.ok() {
            return None;
        }
        JsFuture::from(response.text().ok()?).await.ok()?.as_string()
    };
    text.await.ok_or_else(|| format!("{name} could not be loaded. Check the connection, and reload the page."))
}

/// `freeslot.html`, set to open on a fragment that needs no escaping.
pub async fn single_file(opens: &str) -> Option<String> {
    const BLANK: &str = r#"<meta name="opens" content=""#;
    let page = fetch("../freeslot.html").await.ok()?;
    let (before, after) = page.split_once(BLANK)?;
    Some([before, BLANK, opens, after].concat())
}
