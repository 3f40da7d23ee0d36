//! The frame around every view.

use yew::{Html, classes, html};

use super::widgets::{self, text};
use super::{check, controls, dialog, experiments, front, header, learn, lesson, panel, stage};
use crate::model::{Model, Route, Tab};

pub fn page(model: &Model) -> Html {
    let is_bare = model.is_bare();
    let (name, content) = match &model.route {
        Route::Front => ("Front", front::view(model)),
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
                if model.route != Route::Front { { text("h1", "unseen", &format!("Freeslot: {name}")) } }
                <div class="notices" role="status">{ model.dialog.is_none().then(|| widgets::notice(model)) }</div>
                { content }
            </main>
            { dialog::view(model) }
        </div>
    }
}

fn sandbox(model: &Model, is_bare: bool) -> Html {
    html! { <>
        <div class="desk">
            { stage::view(model) }
            { controls::view(model) }
        </div>
        if !is_bare { { panel::bar(model) } }
        if !is_bare || model.tab == Some(Tab::Algorithm) { { panel::view(model) } }
    </> }
}
