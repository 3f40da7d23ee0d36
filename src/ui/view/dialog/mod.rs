//! The menus and editors, one at a time in one modal dialog.

mod faults;
mod library;
mod settings;
mod sharing;

pub use sharing::open_share;

use yew::{Html, MouseEvent, TargetCast, html};

use super::widgets::{Button, aside, link, notice, text};
use crate::ui::state::{App, Dialog, Route};
use crate::ui::store::{self, on};

pub fn view(app: &App) -> Html {
    let content = app.dialog.as_ref().map(|dialog| {
        let (title, body) = content(app, dialog);
        html! {
            <div key={title.clone()} class="sheet">
                <h2 id="dialog-title">{ title }</h2>
                <div role="status">{ notice(app) }</div>
                { for body }
                { Button::new("×", "quiet close", App::close_dialog).named("Close").html() }
            </div>
        }
    });
    // Only a click on the backdrop has the dialog itself as its target.
    let onmousedown = |event: MouseEvent| {
        if event.target_dyn_into::<web_sys::HtmlDialogElement>().is_some() {
            store::update(App::close_dialog);
        }
    };
    let oncancel = |event: yew::Event| {
        if event.target_dyn_into::<web_sys::HtmlDialogElement>().is_some() {
            on(App::close_dialog).emit(());
        }
    };
    html! { <dialog aria-labelledby={app.dialog.is_some().then_some("dialog-title")} {oncancel} {onmousedown}>{ for content }</dialog> }
}

fn content(app: &App, dialog: &Dialog) -> (String, Vec<Html>) {
    match dialog {
        Dialog::Examples => ("Examples and your runs".into(), library::view(app)),
        Dialog::Rules => ("Rules".into(), settings::rules(app)),
        Dialog::Help => ("Help".into(), settings::help()),
        Dialog::Share(link) => ("Share".into(), sharing::share(app, link.as_deref())),
        Dialog::Source(source) => ("Edit the scenario".into(), sharing::source(source)),
        Dialog::Send(from) => ("Send".into(), faults::send(app, *from)),
        Dialog::Corrupt => ("Corrupt".into(), faults::corrupt(app)),
        Dialog::Buffer(buffer) => (format!("Corrupt {buffer}"), faults::buffer(app.session(), *buffer)),
        Dialog::Processor(name) => (format!("p{name}"), faults::processor(app.session(), *name)),
        Dialog::Term(term) => {
            let meaning = app
                .course
                .index
                .as_ref()
                .and_then(|index| index.meaning(term))
                .map_or_else(|| aside("The glossary has no entry for this."), |meaning| text("p", "", meaning));
            (term.clone(), vec![meaning, link("The whole glossary", "", &Route::Glossary.fragment())])
        }
    }
}
