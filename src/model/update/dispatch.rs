//! Hands each action to the file that deals with it.

use super::{learning, navigation, opening, playing, rules, saving, searching, sharing, submitting};
use crate::model::action::{Action, Call};
use crate::model::effect::{Area, Cue, Effect};
use crate::model::state::{Dialog, Focus, Model, Session};
use crate::protocol::{Buffer, MessageId};
use crate::run::History;
use crate::words::clipped;

pub fn update(model: &mut Model, action: Action) -> Vec<Effect> {
    if let Err(reason) = apply(model, action) {
        model.complain(reason);
    }
    learning::settle(model);
    playing::settle(model);
    saving::settle(model);
    searching::settle(model);
    std::mem::take(&mut model.effects)
}

/// An error is for the user to read.
fn apply(model: &mut Model, action: Action) -> Result<(), String> {
    match action {
        Action::Step => by_hand(model).step()?,
        Action::Back => {
            let session = by_hand(model);
            session.seek(session.history.cursor().saturating_sub(1));
        }
        Action::Round => by_hand(model).round()?,
        Action::Reset => by_hand(model).reset(),
        Action::Seek(events) => by_hand(model).seek(events),
        Action::TogglePlay => playing::toggle(model),
        Action::SetSpeed(speed) => model.player.set_speed(speed),
        Action::ChangeSpeed(by) => model.player.set_speed(model.player.speed.saturating_add_signed(by)),
        Action::SetDaemon(daemon) => model.sandbox.set_daemon(daemon),
        Action::SetTraffic(rate) => model.player.traffic = rate,
        Action::SetChurn(rate) => model.player.churn = rate,

        Action::Apply(event) => by_hand(model).act(event)?,
        Action::Conclude(event) => submitting::conclude(model, event)?,
        Action::Join(after) => {
            by_hand(model).join(after)?;
            model.close_dialog();
        }
        Action::SendBurst => {
            model.close_dialog();
            by_hand(model).send_burst()?;
        }
        Action::SwitchBranch(line) => rearrange(model, |history| history.switch(line, usize::MAX)),
        Action::RenameBranch(line, name) => rearrange(model, |history| history.rename(line, clipped(&name, 60))),
        Action::DeleteBranch(line) => rearrange(model, |history| history.delete(line)),
        Action::SetRules { repairs, symmetric } => rules::change(model, repairs, symmetric),

        Action::Pick(name) => model.session_mut().pick(name),
        Action::Touch(buffer) => touch(model, buffer),
        Action::Point(pointed) => model.session_mut().pointed = pointed,
        Action::Follow(message, from) => follow(model, message, from),
        Action::ShowTab(tab) => {
            model.tab = tab;
            model.page = 0;
        }
        Action::ShowPage(page) => model.page = page,

        Action::NewChain(processors) => opening::new_chain(model, processors),
        Action::OpenExample(id) => opening::example(model, id)?,
        Action::Open { what, text } => opening::anything(model, &what, text)?,
        Action::Restore(key) => opening::saved_run(model, &key)?,
        Action::Forget(key) => saving::forget(model, &key),

        Action::Share => sharing::share(model),
        Action::EditSource => sharing::edit_source(model)?,
        Action::SaveFile => sharing::save_file(model)?,
        Action::Export(format) => sharing::export(model, format),
        Action::Copy(text) => model.emit(Effect::Copy(text)),

        Action::Answer(choice) => learning::answer(model, choice),
        Action::Hint => learning::hint(model),
        Action::ShowSolution => learning::show_solution(model),
        Action::OpenInSandbox => opening::lesson_moment(model)?,

        Action::Stop => searching::stop(model),
        Action::ShowExperiment(experiment) => model.experiment = experiment,
        Action::ReplayPoint { series, point, run } => searching::replay_point(model, series, point, run),
        Action::DownloadTable => sharing::download_table(model),
        Action::DownloadChart => sharing::download_chart(model),

        Action::Submit(form, fields) => submitting::submit(model, form, &fields)?,
        Action::Show(dialog) => navigation::show(model, dialog),
        Action::CloseDialog => model.close_dialog(),
        Action::DismissNotice => model.notice = None,
        Action::DismissWelcome => navigation::stop_welcoming(model),
        Action::TogglePresenting => navigation::present(model, !model.presenting),
        Action::SkipToControls => model.emit(Effect::Cue(Cue::FocusStep)),
        Action::Escape => navigation::escape(model),
        Action::SetTheme(theme) => {
            model.store(Area::Browser, "theme".into(), theme.name().into());
            model.emit(Effect::SetTheme(theme.name()));
        }

        Action::Start { fragment, revisit } => opening::start(model, fragment, revisit)?,
        Action::AddressChanged { fragment, revisit } => opening::address(model, fragment, revisit)?,
        Action::Resized(width, height) => {
            model.width = width;
            model.height = height;
        }
        Action::HiddenChanged(is_hidden) => {
            model.is_hidden = is_hidden;
            saving::save(model);
        }
        Action::FullscreenChanged(is_on) => navigation::present(model, is_on && model.presenting),
        Action::Tick => playing::tick(model),
        Action::Save => saving::save(model),
        Action::StoredElsewhere(key, Some(value)) => model.storage.set(Area::Browser, key, value),
        Action::StoredElsewhere(key, None) => model.storage.remove(Area::Browser, &key),
        Action::StoreRefused { area, key, replaces } => saving::refused(model, area, &key, replaces),
        Action::Fetched(resource, text) => learning::fetched(model, resource, text)?,
        Action::Replied(reply) => searching::receive(model, *reply)?,
        Action::WorkerFailed => searching::worker_failed(model),
        Action::Told(news) => model.inform(news?),
        Action::Script(call) => script(model, call),
    }
    Ok(())
}

/// The run on screen, with Play stopped.
fn by_hand(model: &mut Model) -> &mut Session {
    model.interrupt();
    model.session_mut()
}

fn rearrange(model: &mut Model, change: impl FnOnce(&mut History)) {
    model.interrupt();
    model.sandbox.rearrange(change);
}

fn follow(model: &mut Model, message: MessageId, from: Option<usize>) {
    if let Some(events) = from {
        by_hand(model).seek(events);
    }
    let session = model.session_mut();
    if message.0 < session.now().monitor().message_count() {
        session.focus = Some(Focus::Message(message));
    }
}

/// In the sandbox, a first click follows a message, and a second one edits its buffer.
fn touch(model: &mut Model, buffer: Buffer) {
    let session = model.session_mut();
    let message = session.now().configuration().packet(buffer).map(|packet| Focus::Message(packet.id));
    match session.allowance() {
        Some(left) if left.faults == 0 => session.pick(buffer.owner()),
        None if message.is_some() && session.focus != message => session.focus = message,
        _ => navigation::show(model, Dialog::Buffer(buffer)),
    }
}

fn script(model: &mut Model, call: Call) {
    let result = match call {
        Call::Load(text) => opening::scenario(model, &text),
        Call::Step => model.session_mut().step(),
        Call::Apply(event) => model.session_mut().act(event),
    };
    if let Err(reason) = result {
        model.emit(Effect::Throw(reason));
    }
}
