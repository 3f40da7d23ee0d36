//! The last resort. After a panic nothing of Yew can be trusted, so this uses plain DOM calls.

use wasm_bindgen::JsValue;

/// Hands the reason and the run to `static/start.js`, which shows the page's failure notice.
pub fn catch_panics(rescue: fn() -> Option<String>) {
    std::panic::set_hook(Box::new(move |panic| {
        let init = web_sys::CustomEventInit::new();
        init.set_detail(&js_sys::Array::of2(&panic.to_string().into(), &JsValue::from(rescue())));
        let _ = web_sys::CustomEvent::new_with_event_init_dict("freeslot-panic", &init)
            .map(|event| gloo::utils::window().dispatch_event(&event));
    }));
}
