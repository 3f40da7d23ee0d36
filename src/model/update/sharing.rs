//! Ways for a run or a result to leave the page.

use super::navigation;
use crate::figure::Format;
use crate::model::effect::Effect;
use crate::model::state::{Dialog, Model, Purpose};
use crate::scenario::limits::{MAX_FILE_BYTES, MAX_UNPACKED_LINK_BYTES, SAFE_LINK_LENGTH};
use crate::scenario::{Notes, Scenario, link, to_json};
use crate::work::{Answer, Export, Request};

/// A text area becomes unusable long before a file does.
const MAX_EDITABLE_BYTES: usize = 1 << 20;

/// The whole sandbox, or a learner's solution.
fn file(model: &Model) -> String {
    match model.learning() {
        Some(learning) => to_json(&learning.solution()),
        None => model.sandbox.file(),
    }
}

fn address(model: &Model) -> Option<String> {
    let file = file(model);
    if file.len() > MAX_UNPACKED_LINK_BYTES {
        return None;
    }
    let address = format!("{}{}{}", model.site, link::RUN, link::pack(&file));
    (address.len() <= SAFE_LINK_LENGTH).then_some(address)
}

pub fn share(model: &mut Model) {
    navigation::show(model, Dialog::Share(address(model)));
}

pub fn edit_source(model: &mut Model) -> Result<(), String> {
    let file = model.sandbox.file();
    if file.len() > MAX_EDITABLE_BYTES {
        return Err("This run is too large to edit here. Save it, and use a text editor.".into());
    }
    navigation::show(model, Dialog::Source(file));
    Ok(())
}

fn download(model: &mut Model, name: &str, media_type: &'static str, bytes: impl Into<Vec<u8>>) {
    model.emit(Effect::Download { name: name.into(), media_type, bytes: bytes.into() });
}

pub fn save_file(model: &mut Model) -> Result<(), String> {
    let file = file(model);
    let is_too_large = file.len() > MAX_FILE_BYTES;
    download(model, "freeslot.json", "application/json", file);
    if is_too_large {
        return Err(
            "Saved, but this run is too large to be opened again whole. Delete a branch, and save once more.".into()
        );
    }
    Ok(())
}

/// A still picture shows the moment at the cursor. The trace has the whole branch, and a stretch is a part of that.
pub fn export(model: &mut Model, format: Export, stretch: Option<(usize, usize)>) {
    let history = &model.sandbox.history;
    let scenario = match stretch.is_some() || format == Export::File(Format::Csv) {
        true => Scenario::whole(history, Notes::default()),
        false => Scenario::past(history),
    };
    model.jobs.exports += 1;
    model.emit(Effect::Ask(Request::Export { scenario: to_json(&scenario), format, stretch, extras: model.extras }));
}

pub fn hand_over(model: &mut Model, format: Export, bytes: Vec<u8>) {
    match format {
        Export::File(format) => {
            let (ending, media_type) = format.file_type();
            download(model, &format!("freeslot.{ending}"), media_type, bytes);
        }
        Export::Png => model.emit(Effect::DownloadPng { name: "freeslot.png".into(), svg: bytes }),
    }
}

pub fn download_table(model: &mut Model, of_runs: bool) {
    if let Some(Answer::Measured { tables, .. }) = model.answer(Purpose::Experiment(model.experiment)) {
        let name = format!("{}{}.csv", model.experiment.name(), if of_runs { "-runs" } else { "" });
        download(model, &name, "text/csv", tables[usize::from(of_runs)].clone());
    }
}

pub fn download_chart(model: &mut Model) {
    if let Some(Answer::Measured { drawing, .. }) = model.answer(Purpose::Experiment(model.experiment)) {
        download(model, &format!("{}.svg", model.experiment.name()), "image/svg+xml", drawing.svg.clone());
    }
}
