//! Going from view to view, and in and out of dialogs and Present.

use super::learning;
use crate::model::effect::{Area, Cue, Effect};
use crate::model::route::Route;
use crate::model::state::{Dialog, Model};

pub fn go_to(model: &mut Model, route: Route) -> Result<(), String> {
    model.set_address(route.fragment(), route != model.route);
    enter(model, route)
}

/// Leaves the address as it is.
pub fn enter(model: &mut Model, route: Route) -> Result<(), String> {
    model.interrupt();
    model.close_dialog();
    if route != model.route {
        present(model, false);
        model.course.learning = None;
        model.sandbox.pointed = None;
        model.sandbox.stepped = false;
        model.route = route;
        model.emit(Effect::Cue(Cue::ShowTop));
    }
    if model.route.is_of_the_course() {
        stop_welcoming(model);
    }
    learning::load(model)
}

pub fn stop_welcoming(model: &mut Model) {
    model.store(Area::Browser, "welcomed".into(), "1".into());
}

pub fn show(model: &mut Model, dialog: Dialog) {
    // Keys ask for these two in a lesson too.
    let is_allowed = match dialog {
        Dialog::Corrupt => model.learning().is_none(),
        Dialog::Send(_) => model.session().allowance().is_none_or(|left| left.sends > 0),
        _ => true,
    };
    if is_allowed {
        model.interrupt();
        model.session_mut().pointed = None;
        model.dialog = Some(dialog);
    }
}

pub fn present(model: &mut Model, wanted: bool) {
    let presenting = wanted && model.route == Route::Sandbox;
    if presenting && !model.presenting {
        model.emit(Effect::Cue(Cue::FocusPlay));
    }
    model.presenting = presenting;
    model.emit(Effect::SetFullscreen(presenting));
}

pub fn escape(model: &mut Model) {
    let session = model.session_mut();
    session.picked.clear();
    session.focus = None;
    session.pointed = None;
    model.notice = None;
    present(model, false);
}
