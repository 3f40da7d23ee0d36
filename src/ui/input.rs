//! What reaches the page as a whole: keys, drops, pastes, and changes of address, size and visibility.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DragEvent, Element, Event, EventTarget, KeyboardEvent, MouseEvent};

use super::browser;
use super::state::{App, Dialog, Route};
use super::store;

type Shortcut = (&'static [&'static str], &'static str, fn(&mut App));

/// The keys as the browser names them, what the help sheet says, and what they do.
pub const SHORTCUTS: [Shortcut; 13] = [
    (&["ArrowRight", "s"], "Take a step", |app| app.attempt(|session| session.step())),
    (&["ArrowLeft", "b"], "Go back", |app| app.go_back()),
    (&[" ", "p"], "Play or pause", App::toggle_play),
    (&["r"], "Finish the round", |app| app.attempt(|session| session.round())),
    (&["Home"], "Reset to the start", |app| app.reset()),
    (&["End"], "Jump to the end", |app| app.seek(usize::MAX)),
    (&["+", "="], "Play faster", |app| app.player.change_speed(1)),
    (&["-"], "Play slower", |app| app.player.change_speed(-1)),
    (&["n"], "Send a new message", |app| app.show(Dialog::Send(None))),
    (&["x"], "Corrupt", |app| app.show(Dialog::Corrupt)),
    (&["f"], "Present, full screen", App::toggle_presenting),
    (&["?"], "Show this sheet", |app| app.show(Dialog::Help)),
    (&["Escape"], "Unpick all, and stop presenting", App::escape),
];

fn listen_to(target: &EventTarget, kind: &'static str, handler: fn(&Event)) {
    EventListener::new_with_options(target, kind, EventListenerOptions::enable_prevent_default(), handler).forget();
}

pub fn listen() {
    listen_to(&window(), "keydown", |event| event.dyn_ref().into_iter().for_each(key));
    listen_to(&window(), "hashchange", |_| store::update(App::follow_address));
    listen_to(&window(), "resize", |_| store::update(|app| app.width = browser::width()));
    listen_to(&window(), "pagehide", |_| store::update(App::save_now));
    listen_to(&document(), "visibilitychange", |_| store::update(App::save_now));
    listen_to(&document(), "fullscreenchange", |_| {
        store::update(|app| app.presenting = document().fullscreen_element().is_some())
    });
    listen_to(&window(), "dragover", Event::prevent_default);
    listen_to(&window(), "drop", |event| {
        if let Some(file) = event.dyn_ref().and_then(DragEvent::data_transfer).and_then(|data| data.files()?.get(0)) {
            event.prevent_default();
            App::open_file(file);
        }
    });
    listen_to(&window(), "paste", |event| {
        let Some(data) =
            event.dyn_ref().and_then(ClipboardEvent::clipboard_data).filter(|_| !is_aimed_at(event, FIELDS))
        else {
            return;
        };
        match (data.files().and_then(|files| files.get(0)), data.get_data("text/plain")) {
            (Some(file), _) => App::open_file(file),
            (None, Ok(text)) if !text.trim().is_empty() => {
                store::update(|app| app.open_or_complain("what you pasted", &text))
            }
            _ => {}
        }
    });
}

const FIELDS: &str = "input:not([type=range]), textarea, select";

fn aim(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

fn is_aimed_at(event: &Event, selector: &str) -> bool {
    aim(event, selector).is_some()
}

fn key(event: &KeyboardEvent) {
    let key = event.key();
    if event.ctrl_key()
        || event.meta_key()
        || event.alt_key()
        || is_aimed_at(event, FIELDS)
        || store::read(|app| app.dialog.is_some())
    {
        return;
    }
    // What is drawn in SVG has no keyboard behaviour of its own.
    if let Some(button) = aim(event, "svg [role=button]").filter(|_| key == " " || key == "Enter") {
        event.prevent_default();
        let init = web_sys::MouseEventInit::new();
        init.set_bubbles(true);
        let _ = MouseEvent::new_with_mouse_event_init_dict("click", &init).map(|click| button.dispatch_event(&click));
        return;
    }
    let is_taken =
        if key == " " { is_aimed_at(event, "button, summary") } else { key.len() > 1 && is_aimed_at(event, "input") };
    if is_taken || !(key == "?" || store::read(|app| app.route == Route::Sandbox || app.is_learning())) {
        return;
    }
    if let Some(&(.., action)) =
        SHORTCUTS.iter().find(|(keys, ..)| keys.iter().any(|known| known.eq_ignore_ascii_case(&key)))
    {
        event.prevent_default();
        store::update(action);
    } else if let Ok(name) = key.parse() {
        store::update(|app| app.session_mut().choose(name));
    }
}
