//! Lessons and challenges: fetching them, playing a page, and keeping the learner's progress.

use std::rc::Rc;

use super::playing;
use crate::lesson::builtin::Index;
use crate::lesson::{self, Activity, Challenge, Judgement, Material};
use crate::model::effect::{Area, Cue, Effect, Resource};
use crate::model::route::Route;
use crate::model::state::{Learning, Model, progress_key};
use crate::run::{Event, History};
use crate::scenario::{self, Scenario, link};
use crate::words::counted;

const BUILT_IN: &str = "#/learn/";

/// Opens what the route names and judges what the sandbox claims, as far as the files for it are here.
pub fn load(model: &mut Model) -> Result<(), String> {
    if model.route.is_of_the_course() && model.course.index.is_none() {
        fetch(model, Resource::Index);
    }
    if model.sandbox.awaits_judge {
        judge_claim(model);
    }
    open_page(model).map_err(|reason| format!("This could not be opened: {reason}."))
}

fn fetch(model: &mut Model, resource: Resource) {
    if !model.course.fetching.contains(&resource) {
        model.course.fetching.push(resource.clone());
        model.emit(Effect::Fetch(resource));
    }
}

pub fn fetched(model: &mut Model, resource: Resource, text: Result<String, String>) -> Result<(), String> {
    model.course.fetching.retain(|other| *other != resource);
    let text = text.map_err(|reason| format!("This could not be opened: {reason}"))?;
    let damaged = |problem: scenario::Problem| format!("This could not be opened: {problem}.");
    match resource {
        Resource::Index => model.course.index = Some(Index::read(&text).map_err(damaged)?),
        Resource::Material(id) => {
            let (material, _) = lesson::read(&text).map_err(damaged)?;
            model.course.remember(format!("{BUILT_IN}{id}"), Rc::new(material));
        }
    }
    load(model)
}

/// The material at an address, or nothing while it is being fetched.
fn material(model: &mut Model, address: &str) -> Result<Option<Rc<Material>>, String> {
    if let Some(material) = model.course.material(address) {
        return Ok(Some(material));
    }
    if let Some(packed) = address.strip_prefix(link::LESSON) {
        let read = link::unpack(packed).and_then(|text| lesson::read(&text));
        return Ok(Some(Rc::new(read.map_err(|problem| problem.to_string())?.0)));
    }
    let id = address.trim_start_matches(BUILT_IN);
    match &model.course.index {
        None => fetch(model, Resource::Index),
        Some(index) if index.lists(id) => fetch(model, Resource::Material(id.into())),
        Some(_) => return Err("there is no such lesson or challenge".into()),
    }
    Ok(None)
}

fn open_page(model: &mut Model) -> Result<(), String> {
    let Route::Material { address, page } = model.route.clone() else { return Ok(()) };
    if model.course.learning.is_some() {
        return Ok(());
    }
    let Some(material) = material(model, &address)? else { return Ok(()) };
    model.course.remember(address.clone(), material.clone());
    let Some(mut learning) = Learning::open(material, address, page) else { return Ok(()) };
    if let Some(history) = saved_attempt(model, &learning) {
        learning.session.resume(history);
    }
    let recalled = |what: &str| model.storage.get(Area::Tab, &page_key(what, &learning))?.parse::<usize>().ok();
    let hints = recalled("hints");
    let choice = recalled("choice");
    learning.hints = hints.unwrap_or(0);
    if let Some(choice) = choice {
        choose(&mut learning, choice);
    }
    model.course.learning = Some(learning);
    Ok(())
}

fn page_key(what: &str, learning: &Learning) -> String {
    format!("{what}.{}.{}", progress_key(&learning.address), learning.page + 1)
}

/// This tab's attempt, or else the latest of any tab. One made on another version of the page is passed over.
fn saved_attempt(model: &Model, learning: &Learning) -> Option<History> {
    let key = page_key("attempt", learning);
    let packed = model.storage.get(Area::Tab, &key).or(model.storage.get(Area::Browser, &key))?;
    let attempt = scenario::read(&link::unpack(packed).ok()?).ok()?.scenario;
    let floor = learning.session.floor();
    let keeps_to_the_page = attempt.continues(learning.start()) && attempt.cursor.is_none_or(|cursor| cursor >= floor);
    if model.embedded || !keeps_to_the_page {
        return None;
    }
    attempt.history().ok()
}

/// Judges and saves the attempt, if it has changed.
pub fn settle(model: &mut Model) {
    let Some(learning) = &mut model.course.learning else { return };
    let revision = learning.session.revision;
    let seen = learning.seen_revision.replace(revision);
    if seen != Some(revision) {
        judge(model);
        if seen.is_some() {
            save_attempt(model);
        }
    }
    record_score(model);
}

fn judge(model: &mut Model) {
    let Some(learning) = &mut model.course.learning else { return };
    let attempt = Scenario::past(&learning.session.history);
    let judgement = learning.task().map(|task| task.judge(learning.start(), &attempt));
    let has_just_won = matches!(judgement, Some(Judgement::Won { .. })) && judgement != learning.judgement;
    learning.judgement = judgement;
    if has_just_won {
        let is_news = !learning.solved && learning.session.stepped;
        learning.solved = true;
        model.player.playing = false;
        if is_news {
            model.emit(Effect::Cue(Cue::ShowStage));
        }
    }
}

/// The moves of a task are work, and outlast the tab. What a question plays is not.
fn save_attempt(model: &mut Model) {
    let Some(learning) = model.learning() else { return };
    if model.embedded {
        return;
    }
    let key = page_key("attempt", learning);
    let packed = link::pack(&learning.session.file());
    if learning.task().is_some() {
        model.store(Area::Browser, key.clone(), packed.clone());
    }
    model.store(Area::Tab, key, packed);
}

fn record_score(model: &mut Model) {
    let Some(learning) = model.learning() else { return };
    let score = match (&*learning.material, &learning.judgement) {
        (Material::Lesson(lesson), _) if learning.solved && learning.page + 1 == lesson.pages.len() => 0,
        (Material::Challenge(_), &Some(Judgement::Won { steps })) => steps,
        _ => return,
    };
    if model.score(&learning.address).is_none_or(|best| score < best) {
        model.store(Area::Browser, format!("done.{}", progress_key(&learning.address)), score.to_string());
    }
}

/// For this tab's next visit to the page.
fn recall_later(model: &mut Model, what: &str, value: usize) {
    if !model.embedded
        && let Some(learning) = model.learning()
    {
        model.store(Area::Tab, page_key(what, learning), value.to_string());
    }
}

/// Returns the events to play, if this choice has solved the page.
fn choose(learning: &mut Learning, choice: usize) -> Option<Vec<Event>> {
    let Activity::Ask { choices, then, .. } = learning.lesson_page()?.activity.clone()? else { return None };
    let is_right = choices.get(choice)?.right;
    if learning.solved {
        return None;
    }
    learning.choice = Some(choice);
    learning.solved = is_right;
    is_right.then_some(then)
}

pub fn answer(model: &mut Model, choice: usize) {
    let Some(learning) = &mut model.course.learning else { return };
    let sequel = choose(learning, choice);
    if learning.choice == Some(choice) {
        recall_later(model, "choice", choice);
    }
    match sequel {
        Some(events) => {
            model.emit(Effect::Cue(Cue::ShowStage));
            demonstrate(model, events);
        }
        None => model.emit(Effect::Cue(Cue::ShowFeedback)),
    }
}

pub fn hint(model: &mut Model) {
    let Some(learning) = &mut model.course.learning else { return };
    learning.hints = learning.hints.saturating_add(1);
    let hints = learning.hints;
    recall_later(model, "hints", hints);
}

pub fn show_solution(model: &mut Model) {
    if let Some(learning) = model.learning()
        && let (Some(_), Some(task)) = (learning.lesson_page(), learning.task())
    {
        demonstrate(model, task.solution.clone());
    }
}

/// Plays events from the start of the page, for the learner to watch and step through.
fn demonstrate(model: &mut Model, events: Vec<Event>) {
    if events.is_empty() {
        return;
    }
    let session = model.session_mut();
    session.seek(0);
    for event in events {
        if session.record(event).is_err() {
            break;
        }
    }
    let until = session.history.cursor();
    session.seek(0);
    model.player.playing = false;
    model.player.until = Some(until);
    playing::toggle(model);
}

/// Says whether the sandbox's run wins the challenge that it claims. Several may share the id: the
/// judge is the one opened last that the run starts from, or else the built-in one.
fn judge_claim(model: &mut Model) {
    let id = model.sandbox.notes.challenge.clone().unwrap_or_default();
    let attempt = model.sandbox.scenario();
    let namesakes: Vec<_> = model.course.opened.iter().rev().filter(|(_, other)| other.id() == id).cloned().collect();
    let fitting = namesakes.iter().find(|(_, material)| attempt.continues(material.start(0))).cloned();
    let built_in = format!("{BUILT_IN}{id}");
    let judge = match fitting {
        Some(judge) => Some(judge),
        None => match material(model, &built_in) {
            Ok(Some(material)) => Some((built_in, material)),
            Ok(None) => return,
            Err(_) => namesakes.first().cloned(),
        },
    };
    model.sandbox.awaits_judge = false;
    match judge.as_ref().map(|(address, material)| (address, &**material)) {
        Some((address, Material::Challenge(challenge))) => tell_judgement(model, address, challenge, &attempt),
        _ => model.complain(
            "This run claims a challenge that is not built in. Open that challenge first, then this run again.",
        ),
    }
}

fn tell_judgement(model: &mut Model, address: &str, challenge: &Challenge, attempt: &Scenario) {
    let whose = if address.starts_with(BUILT_IN) { "" } else { "your own challenge " };
    let title = format!("{whose}“{}”", challenge.title);
    match challenge.task.judge(&challenge.scenario, attempt) {
        Judgement::Won { steps } => {
            let par = challenge.task.par();
            model.inform(format!("Verified: this run wins {title} in {} (par {par}).", counted(steps, "step")));
        }
        Judgement::Open(_) => model.complain(format!("This run does not reach the goal of {title}.")),
        Judgement::Void(reason) => model.complain(format!("This run does not count for {title}: {reason}.")),
    }
}
