//! Runs to open: the examples, a new chain, a file, and the user's own.

use wasm_bindgen::JsValue;
use yew::Html;

use crate::scenario::examples::{Example, GROUPS};
use crate::scenario::json::Document;
use crate::scenario::limits::{MAX_PAGE_PROCESSORS, MIN_PROCESSORS};
use crate::ui::state::{App, Route};
use crate::ui::view::widgets::{Button, aside, button, file_button, form, number_field, row, tag, text};
use crate::words::clipped;

fn title(example: &Example) -> Option<String> {
    Document::parse(example.text).ok()?.root().ok()?.peek("title")?.string().ok()
}

pub fn view(app: &App) -> Vec<Html> {
    let mut body = Vec::new();
    for (heading, examples) in GROUPS {
        let entry = |example: &'static Example| {
            button(&title(example).unwrap_or_default(), "", |app| app.open_in_place(example.text))
        };
        body.extend([text("h3", "", heading), tag("div", "choices", examples.iter().map(entry).collect())]);
    }
    let length = number_field("Processors", "processors", app.sandbox.now().configuration().chain.len());
    let clean = form(vec![length], "New clean chain", |app, fields| {
        let processors = fields.number("processors", MIN_PROCESSORS as u64..=MAX_PAGE_PROCESSORS as u64)?;
        app.close_dialog();
        app.resize(processors as usize);
        Ok(())
    });
    body.extend([text("h3", "", "Your runs"), row(vec![clean, file_button("Open a file…")])]);
    let mut runs = Vec::new();
    for saved in app.shelf.runs() {
        let when: String =
            js_sys::Date::new(&(saved.time as f64).into()).to_locale_string("default", &JsValue::UNDEFINED).into();
        let (key, title) = (saved.key.clone(), clipped(&saved.title, 80));
        let open = button(&title, "small", move |app| {
            app.go_to(Route::Sandbox);
            app.restore(saved.clone())
                .unwrap_or_else(|reason| app.complain(format!("That run could not be opened: {reason}.")));
        });
        let forget =
            Button::new("Delete", "small", move |app| app.shelf.forget(&key)).named(format!("Delete {title}")).html();
        runs.push(tag("li", "", vec![open, text("span", "detail", &when), forget]));
    }
    body.push(if runs.is_empty() {
        aside("Every run that you change is kept here, in this browser.")
    } else {
        tag("ul", "lines", runs)
    });
    body
}
