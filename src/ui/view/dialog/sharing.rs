//! Ways for a run to leave the page, and the editor of its JSON.

use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlTextAreaElement;
use yew::{Html, html};

use crate::scenario::limits::{MAX_FILE_BYTES, MAX_UNPACKED_LINK_BYTES, SAFE_LINK_LENGTH};
use crate::scenario::{self, link, to_json};
use crate::ui::browser::{self, export};
use crate::ui::state::{App, Dialog};
use crate::ui::store;
use crate::ui::view::widgets::{aside, button, file_button, form, row, text};
use crate::words::grouped;
use crate::worker::Export;

/// A text area becomes unusable long before a file does.
const MAX_EDITABLE_BYTES: usize = 1 << 20;

/// The whole sandbox, or a learner's attempt.
fn file(app: &App) -> String {
    app.learning().map_or_else(|| app.sandbox.file(), |learning| to_json(&learning.attempt()))
}

pub fn open_share(app: &mut App) {
    let packed = Some(file(app)).filter(|file| file.len() <= MAX_UNPACKED_LINK_BYTES).map(|file| link::pack(&file));
    let address = packed.map(|packed| format!("{}{}{packed}", browser::address(), link::RUN));
    app.show(Dialog::Share(address.filter(|address| address.len() <= SAFE_LINK_LENGTH)));
}

fn copying(label: &str, class: &'static str, content: String) -> Html {
    button(label, class, move |_| {
        let content = content.clone();
        spawn_local(async move {
            let copied = browser::copy(&content).await;
            store::update(|app| {
                if copied {
                    app.inform("Copied.")
                } else {
                    app.complain("The browser would not copy. Select the link and copy it yourself.")
                }
            });
        });
    })
}

fn save(app: &mut App) {
    let file = file(app);
    if file.len() > MAX_FILE_BYTES {
        app.complain("Saved, but this run is too large to be opened again whole. Delete a branch, and save once more.");
    }
    export::download("freeslot.json", "application/json", &file);
}

pub fn share(app: &App, address: Option<&str>) -> Vec<Html> {
    let mut body = match address {
        Some(address) => {
            let frame = format!(
                r#"<iframe src="{}" title="Freeslot" width="100%" height="520" allow="fullscreen"></iframe>"#,
                address.replacen('#', "?embed#", 1)
            );
            let field = html! { <input class="link" aria-label="Link to this run" readonly=true value={address.to_string()} /> };
            vec![
                field,
                row(vec![copying("Copy the link", "primary", address.into()), copying("Copy an iframe", "", frame)]),
            ]
        }
        None => vec![text(
            "p",
            "",
            &format!(
                "This run is too long for a safe link: mail and course sites may cut one of over {} characters. Save it as a file.",
                grouped(SAFE_LINK_LENGTH)
            ),
        )],
    };
    let save = button("Save a file", if address.is_some() { "" } else { "primary" }, save);
    if app.is_learning() {
        body.extend([
            row(vec![save]),
            aside("Whoever opens the link or the file is told whether it wins the challenge."),
        ]);
        return body;
    }
    let edit = button("Edit the JSON", "", |app| match app.sandbox.file() {
        file if file.len() > MAX_EDITABLE_BYTES => {
            app.complain("This run is too large to edit here. Save it, and use a text editor.")
        }
        file => app.show(Dialog::Source(file)),
    });
    let formats = [("SVG", Export::Svg), ("PNG", Export::Png), ("TikZ", Export::Tikz), ("Trace as CSV", Export::Csv)];
    let exports = formats.map(|(label, format)| button(label, "", move |app| app.export(format))).into();
    body.extend([
        text("h3", "", "File"),
        row(vec![save, file_button("Open a file…"), edit]),
        aside("You can also drop a file on the page, or paste one."),
        text("h3", "", "Export"),
        row(exports),
    ]);
    body
}

pub fn source(source: &str) -> Vec<Html> {
    let editor = html! { <textarea name="source" aria-label="Scenario as JSON" rows="18" spellcheck="false" wrap="off" defaultvalue={source.to_string()} /> };
    vec![form(vec![editor], "Apply", |app, fields| {
        let source = fields.text("source").replace("\r\n", "\n");
        app.open_scenario(&source).inspect_err(|_| {
            scenario::read(&source)
                .err()
                .and_then(|problem| problem.line())
                .into_iter()
                .for_each(|line| select_line(&source, line))
        })?;
        app.sandbox.edited = true;
        Ok(())
    })]
}

fn select_line(source: &str, line: usize) {
    let Some(editor) = browser::element::<HtmlTextAreaElement>("textarea") else { return };
    let length = |lines: usize| {
        source.split_inclusive('\n').take(lines).map(|line| line.encode_utf16().count() as u32).sum::<u32>()
    };
    let _ = (editor.focus(), editor.set_selection_range(length(line - 1), length(line)));
    editor.set_scroll_top(
        (line as f64 / source.lines().count().max(1) as f64 * f64::from(editor.scroll_height())) as i32
            - editor.client_height() / 2,
    );
}
