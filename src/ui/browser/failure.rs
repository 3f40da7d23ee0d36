//! The last resort. After a panic no component can be trusted to draw.

use wasm_bindgen::JsValue;

/// Hands the reason and the run to `static/start.js`, which shows the page's failure notice.
pub fn catch_panics(rescue: fn() -> Option<String>) {
    // Set in any other way, the hook would be replaced by Yew's own.
    yew::set_custom_panic_hook(Box::new(move |panic| {
        let init = web_sys::CustomEventInit::new();
        init.set_detail(&js_sys::Array::of2(&panic.to_string().into(), &JsValue::from(rescue())));
        if let Ok(event) = web_sys::CustomEvent::new_with_event_init_dict("freeslot-panic", &init) {
            let _ = gloo::utils::window().dispatch_event(&event);
        }
    }));
}
