//! The frame around every view.

use yew::{Html, classes, html};

use super::text::words;
use super::widgets::{self, button, link, text};
use super::{check, controls, dialog, experiments, header, learn, lesson, panel, stage};
use crate::model::{Action, Model, Route};

pub fn page(model: &Model) -> Html {
    let is_bare = model.embedded || model.presenting;
    let (name, content) = match &model.route {
        Route::Sandbox => ("Sandbox", sandbox(model, is_bare)),
        Route::Learn => ("Learn", learn::overview(model)),
        Route::Glossary => ("Glossary", learn::glossary(model)),
        Route::Material { .. } => ("Learn", lesson::view(model)),
        Route::Check => ("Check", check::view(model)),
        Route::Experiments => ("Experiments", experiments::view(model)),
    };
    html! {
        <div class={classes!("page", is_bare.then_some("bare"), model.presenting.then_some("presenting"))}>
            if !is_bare { { header::view(model) } }
            <main class={name.to_ascii_lowercase()}>
                { text("h1", "unseen", &format!("Freeslot: {name}")) }
                <div class="notices" role="status">{ model.dialog.is_none().then(|| widgets::notice(model)) }</div>
                { content }
            </main>
            { dialog::view(model) }
        </div>
    }
}

fn sandbox(model: &Model, is_bare: bool) -> Html {
    html! { <>
        if model.is_newcomer() && !is_bare {
            <p class="welcome">
                <span>{ words("Every message arrives exactly once, however corrupted the start. ") }{ link("Start with lesson 1", "", &Route::builtin("problem").fragment()) }</span>
                { button("Dismiss", "quiet", Action::DismissWelcome) }
            </p>
        }
        { stage::view(model) }
        { controls::view(model) }
        if !is_bare { { panel::view(model) } }
    </> }
}
