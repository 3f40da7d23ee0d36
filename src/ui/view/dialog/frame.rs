//! The dialog itself, and which body it shows.

use yew::{Html, TargetCast, html};

use super::{faults, library, settings, sharing};
use crate::model::{Action, Dialog, Model, Route};
use crate::ui::store::dispatch;
use crate::ui::view::text::words;
use crate::ui::view::widgets::{Button, aside, link, notice, text};

pub fn view(model: &Model) -> Html {
    let content = model.dialog.as_ref().map(|dialog| {
        let (title, body) = content(model, dialog);
        html! {
            <div key={title.clone()} class="sheet">
                <h2 id="dialog-title">{ words(&title) }</h2>
                <div role="status">{ notice(model) }</div>
                { for body }
                { Button::new("×", "quiet close", Action::CloseDialog).named("Close").html() }
            </div>
        }
    });
    // A file picker's `cancel` bubbles up to here too.
    let oncancel = |event: yew::Event| {
        if event.target_dyn_into::<web_sys::HtmlDialogElement>().is_some() {
            dispatch(Action::CloseDialog);
        }
    };
    html! { <dialog class={model.anchor().map(|_| "editor")} aria-labelledby={model.dialog.is_some().then_some("dialog-title")} {oncancel}>{ for content }</dialog> }
}

fn content(model: &Model, dialog: &Dialog) -> (String, Vec<Html>) {
    match dialog {
        Dialog::Examples => ("Examples and your runs".into(), library::view(model)),
        Dialog::Rules => ("Rules".into(), settings::rules(model)),
        Dialog::Help => ("Help".into(), settings::help(model)),
        Dialog::Share(link) => ("Share".into(), sharing::share(model, link.as_deref())),
        Dialog::Source(source) => ("Edit the scenario".into(), sharing::source(source)),
        Dialog::Send(from) => ("Send".into(), faults::send(model, *from)),
        Dialog::Corrupt => ("Faults and churn".into(), faults::corrupt(model)),
        Dialog::Buffer(buffer) => (format!("Corrupt {buffer}"), faults::buffer(model.session(), *buffer)),
        Dialog::Processor(name) => (format!("p{name}"), faults::processor(model.session(), *name)),
        Dialog::Term(term) => {
            let meaning = model
                .course
                .index
                .as_ref()
                .and_then(|index| index.meaning(term))
                .map_or_else(|| aside("The glossary has no entry for this."), |meaning| text("p", "", meaning));
            (term.clone(), vec![meaning, link("The whole glossary", "", &Route::Glossary.fragment())])
        }
    }
}
