//! From state to HTML. Views only read; their handlers go through `store`.

mod check;
mod controls;
mod dialog;
mod experiments;
mod header;
mod learn;
mod lesson;
mod panel;
mod shapes;
mod stage;
mod timeline;
mod widgets;

use web_sys::HtmlDialogElement;
use yew::{Html, classes, html};

use super::state::{App, Route};
use super::{browser, store};
use widgets::{button, link};

pub fn page(app: &App) -> Html {
    let is_bare = app.embedded || app.presenting;
    let (name, content) = match &app.route {
        Route::Sandbox => ("Sandbox", sandbox(app, is_bare)),
        Route::Learn => ("Learn", learn::overview(app)),
        Route::Glossary => ("Glossary", learn::glossary(app)),
        Route::Material { .. } => ("Learn", lesson::view(app)),
        Route::Check => ("Check", check::view(app)),
        Route::Experiments => ("Experiments", experiments::view(app)),
    };
    html! {
        <div class={classes!("page", is_bare.then_some("bare"), app.presenting.then_some("presenting"))}>
            if !is_bare { { header::view(app) } }
            <main class={name.to_ascii_lowercase()}>
                <h1 class="unseen">{ format!("Freeslot: {name}") }</h1>
                <div class="notices" role="status">{ app.dialog.is_none().then(|| widgets::notice(app)) }</div>
                { content }
            </main>
            { dialog::view(app) }
        </div>
    }
}

fn sandbox(app: &App, is_bare: bool) -> Html {
    html! { <>
        if app.is_newcomer && !is_bare {
            <p class="welcome">
                <span>{ "Every message arrives exactly once, however corrupted the start. " }{ link("Start with lesson 1", "", &Route::builtin("problem").fragment()) }</span>
                { button("Dismiss", "quiet", App::stop_welcoming) }
            </p>
        }
        { stage::view(app) }
        { controls::view(app) }
        if !is_bare { { panel::view(app) } }
    </> }
}

/// What can only be done to elements once they exist.
pub fn after_render() {
    if let Some(dialog) = browser::element::<HtmlDialogElement>("dialog") {
        match (store::read(|app| app.dialog.is_some()), dialog.open()) {
            (true, false) => drop(dialog.show_modal()),
            (false, true) => dialog.close(),
            _ => {}
        }
    }
    store::read(stage::animate);
    store::read(lesson::guide);
}
