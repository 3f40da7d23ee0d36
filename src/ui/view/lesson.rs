//! One page of a lesson, or a challenge.

use std::cell::RefCell;

use web_sys::{Element, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::{Html, html};

use super::widgets::{Button, aside, button, link, row, tag, text};
use super::{controls, dialog, stage};
use crate::lesson::markup::{Span, spans};
use crate::lesson::{Activity, Choice, Judgement, Material, Task};
use crate::scenario::to_json;
use crate::ui::browser;
use crate::ui::state::{App, Dialog, Learning, Route};
use crate::words::counted;

fn prose(class: &'static str, source: &str) -> Html {
    let span = |span: Span| match span {
        Span::Plain(words) => words.into(),
        Span::Strong(words) => text("b", "", words),
        Span::Term { term, shown } => {
            let term = term.to_string();
            button(shown, "term", move |app| app.show(Dialog::Term(term.clone())))
        }
    };
    source
        .split("\n\n")
        .filter(|paragraph| !paragraph.is_empty())
        .map(|paragraph| tag("p", class, spans(paragraph).into_iter().map(span).collect()))
        .collect()
}

pub fn view(app: &App) -> Html {
    let Some(learning) = app.learning() else {
        return row(vec![
            aside(if app.notice.is_some() { "" } else { "Loading…" }),
            link("All lessons", "button", &Route::Learn.fragment()),
        ]);
    };
    let (title, place, introduction) = match &*learning.material {
        Material::Lesson(lesson) => (
            &lesson.title,
            format!("Page {} of {}", learning.page + 1, lesson.pages.len()),
            &lesson.pages[learning.page].text,
        ),
        Material::Challenge(challenge) => {
            (&challenge.title, format!("Par (best known): {}", counted(challenge.task.par(), "step")), &challenge.text)
        }
    };
    let activity = match (learning.task(), learning.lesson_page().and_then(|page| page.activity.as_ref())) {
        (Some((_, task)), _) => goal(learning, task),
        (_, Some(Activity::Ask { question, choices, .. })) => ask(learning, question, choices),
        _ => Html::default(),
    };
    let explanation = match &*learning.material {
        Material::Lesson(lesson) => &lesson.pages[learning.page].explanation,
        Material::Challenge(challenge) => &challenge.explanation,
    };
    let explanation = learning.solved.then(|| prose("explanation", explanation));
    let moves = learning.task().is_some() || learning.session.history.line().length() > learning.session.floor();
    html! {
        <div class={yew::classes!("lesson", learning.task().map(|_| "doing"), learning.solved.then_some("solved"))}>
            { tag("section", "box telling", vec![tag("div", "heading", vec![text("h2", "", title), text("span", "muted", &place)]), prose("", introduction)]) }
            <div class="showing">{ stage::view(app) }{ moves.then(|| controls::view(app)) }</div>
            <section class="box asking" aria-label="Your turn">{ activity }</section>
            <section class="box closing" aria-label="What next"><div role="status">{ explanation }</div>{ navigation(app, learning) }</section>
        </div>
    }
}

fn ask(learning: &Learning, question: &str, choices: &[Choice]) -> Html {
    let choice = |(index, choice): (usize, &Choice)| {
        let chosen = learning.choice == Some(index);
        let class = if !chosen {
            "choice"
        } else if choice.right {
            "choice right"
        } else {
            "choice wrong"
        };
        Button::new(&choice.text, class, move |app| app.answer(index)).pressed(chosen).html()
    };
    let feedback = learning.choice.map(|index| match &choices[index] {
        Choice { right: true, why, .. } => prose("feedback kept", &format!("*Right.* {why}")),
        Choice { why, .. } => prose("feedback", &format!("*Not quite.* {why} Try another answer.")),
    });
    html! { <>{ prose("question", question) }{ tag("div", "answers", choices.iter().enumerate().filter(|(_, choice)| choice.right || !learning.solved).map(choice).collect()) }<div role="status">{ feedback }</div></> }
}

fn goal(learning: &Learning, task: &Task) -> Html {
    let is_challenge = learning.lesson_page().is_none();
    let missed = |why: &str| prose("feedback", &format!("*{why}* {} Go Back, or Reset, and try again.", task.miss));
    let status = match &learning.judgement {
        Some(Judgement::Won { steps }) if is_challenge => {
            text("p", "feedback kept", &format!("✓ Won in {}. Par is {}.", counted(steps, "step"), task.par()))
        }
        Some(Judgement::Won { .. }) => text("p", "feedback kept", "✓ Done."),
        Some(Judgement::Open(left)) if left.steps == Some(0) => missed("No steps are left."),
        Some(Judgement::Open(left))
            if learning.session.now().is_silent() && left.sends + left.faults + left.changes == 0 =>
        {
            missed("The run is over.")
        }
        Some(Judgement::Open(left)) if is_challenge || left.steps.is_some() => {
            aside(&format!("You have {} left.", left.describe()))
        }
        _ => Html::default(),
    };
    let hint = |app: &mut App| app.course.learning.iter_mut().for_each(|learning| learning.hints += 1);
    let solution = task.solution.clone();
    let help = match learning.hints < task.hints.len() {
        _ if matches!(learning.judgement, Some(Judgement::Won { .. })) => None,
        true => Some(button(if learning.hints == 0 { "Hint" } else { "Another hint" }, "small", hint)),
        false => (!is_challenge && !task.hints.is_empty())
            .then(|| button("Show me", "small", move |app| app.demonstrate(solution.clone()))),
    };
    html! { <>
        { tag("div", "heading", vec![prose("question", &format!("*Goal:* {}", task.aim)), help.unwrap_or_default()]) }
        <div role="status">{ status }{ for task.hints.iter().take(learning.hints).map(|hint| prose("hint", hint)) }</div>
    </> }
}

fn navigation(app: &App, learning: &Learning) -> Html {
    let page = |page: usize| Route::Material { address: learning.address.clone(), page }.fragment();
    let class = if learning.solved { "button primary" } else { "button" };
    let course = app.course.index.iter().flat_map(|index| index.lessons.iter().chain(&index.challenges));
    let following = course.skip_while(|listing| format!("#/learn/{}", listing.id) != learning.address).nth(1);
    let next = match (&*learning.material, following) {
        (Material::Lesson(lesson), _) if learning.page + 1 < lesson.pages.len() => {
            link(if learning.solved { "Next" } else { "Skip" }, class, &page(learning.page + 1))
        }
        (_, Some(next)) => link(
            &format!("{}: {}", if learning.solved { "Next" } else { "Skip to" }, next.title),
            class,
            &Route::builtin(&next.id).fragment(),
        ),
        _ => link("Finish", class, &Route::Learn.fragment()),
    };
    let previous = learning.page.checked_sub(1).map(|earlier| link("Previous page", "button", &page(earlier)));
    let is_won = learning.lesson_page().is_none() && matches!(learning.judgement, Some(Judgement::Won { .. }));
    let share = is_won.then(|| button("Share the solution", "", dialog::open_share));
    let sandbox = button("Open in the sandbox", "quiet", |app| {
        let mut moment = app.learning().map(Learning::attempt);
        moment.iter_mut().for_each(|scenario| scenario.notes.challenge = None);
        moment.into_iter().for_each(|scenario| app.open_or_complain("this moment", &to_json(&scenario)));
    });
    html! { <>{ row(previous.into_iter().chain([next]).chain(share).collect()) }{ row(vec![link("All lessons", "button quiet", &Route::Learn.fragment()), sandbox]) }</> }
}

/// Scrolls to the top of a new page, to the answer to a choice, and to the stage once that has the news.
pub fn guide(app: &App) {
    thread_local!(static SEEN: RefCell<(Option<Route>, Option<usize>, bool)> = const { RefCell::new((None, None, false)) });
    let (choice, solved) = app.learning().map_or((None, false), |learning| (learning.choice, learning.solved));
    let (route, old_choice, was_solved) = SEEN.replace((Some(app.route.clone()), choice, solved));
    let show = |selector: &str, block: ScrollLogicalPosition| {
        let options = ScrollIntoViewOptions::new();
        options.set_block(block);
        browser::element::<Element>(selector)
            .into_iter()
            .for_each(|element| element.scroll_into_view_with_scroll_into_view_options(&options));
    };
    if route.as_ref() != Some(&app.route) {
        gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
    } else if solved && !was_solved && (choice.is_some() || app.session().stepped) {
        show(".stage.upright", ScrollLogicalPosition::Start);
    } else if choice != old_choice {
        show(".feedback", ScrollLogicalPosition::Nearest);
    }
}
