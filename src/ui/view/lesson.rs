//! One page of a lesson, or a challenge.

use yew::{Html, html};

use super::element::tag;
use super::nouns::Nouns;
use super::text::{self, renewed};
use super::widgets::{Button, aside, button, link, row, text};
use super::{controls, listing, stage};
use crate::lesson::markup::{Span, spans};
use crate::lesson::{Activity, Choice, Judgement, Material, Task};
use crate::model::{Action, Dialog, Learning, Model, Route};
use crate::words::counted;

fn prose(learning: &Learning, class: &'static str, source: &str) -> Html {
    let nouns = Nouns::of_lesson(learning);
    let span = |span: Span| match span {
        Span::Plain(words) => text::prose(words, &nouns),
        Span::Strong(words) => tag("b", "", [text::prose(words, &nouns)]),
        Span::Term { term, shown } => button(shown, "term", Action::Show(Dialog::Term(term.into()))),
    };
    let mut paragraphs = Vec::new();
    for paragraph in source.split("\n\n").filter(|paragraph| !paragraph.is_empty()) {
        paragraphs.push(tag("p", class, [renewed(paragraph, spans(paragraph).into_iter().map(span).collect())]));
    }
    paragraphs.into_iter().collect()
}

pub fn view(model: &Model) -> Html {
    let Some(learning) = model.learning() else {
        return row([
            aside(if model.notice.is_some() { "" } else { "Loading…" }),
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
        (Some(task), _) => goal(learning, task),
        (_, Some(Activity::Ask { question, choices, .. })) => ask(learning, question, choices),
        _ => Html::default(),
    };
    let explanation = match &*learning.material {
        Material::Lesson(lesson) => &lesson.pages[learning.page].explanation,
        Material::Challenge(challenge) => &challenge.explanation,
    };
    let explanation = learning.solved.then(|| prose(learning, "explanation", explanation));
    let moves = learning.task().is_some() || learning.session.history.line().length() > learning.session.floor();
    html! {
        <div class={yew::classes!("lesson", learning.task().map(|_| "doing"), learning.solved.then_some("solved"))}>
            { tag("section", "box telling", [tag("div", "heading", [text("h2", "", title), text("span", "muted", &place)]), prose(learning, "", introduction)]) }
            <div class="showing">{ stage::view(model) }{ moves.then(|| controls::view(model)) }</div>
            <section class="box asking" aria-label="Your turn">{ activity }</section>
            <section class="box closing" aria-label="What next"><div role="status">{ explanation }</div>{ navigation(model, learning) }</section>
            if model.listing.is_in_lesson { { listing::view(model) } }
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
        Button::new(&choice.text, class, Action::Answer(index)).pressed(chosen).html()
    };
    let feedback = learning.choice.map(|index| match &choices[index] {
        Choice { right: true, why, .. } => prose(learning, "feedback kept", &format!("*Right.* {why}")),
        Choice { why, .. } => prose(learning, "feedback", &format!("*Not quite.* {why} Try another answer.")),
    });
    html! { <>{ prose(learning, "question", question) }{ tag("div", "answers", choices.iter().enumerate().filter(|(_, choice)| choice.right || !learning.solved).map(choice)) }<div role="status">{ feedback }</div></> }
}

fn goal(learning: &Learning, task: &Task) -> Html {
    let is_challenge = learning.lesson_page().is_none();
    let missed =
        |why: &str| prose(learning, "feedback", &format!("*{why}* {} Go Back, or Reset, and try again.", task.miss));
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
    let help = if matches!(learning.judgement, Some(Judgement::Won { .. })) || task.hints.is_empty() {
        Html::default()
    } else if learning.hints < task.hints.len() {
        button(if learning.hints == 0 { "Hint" } else { "Another hint" }, "small", Action::Hint)
    } else if is_challenge {
        Html::default()
    } else {
        button("Show me", "small", Action::ShowSolution)
    };
    html! { <>
        { tag("div", "heading", [prose(learning, "question", &format!("*Goal:* {}", task.aim)), help]) }
        <div role="status">{ status }{ for task.hints.iter().take(learning.hints).map(|hint| prose(learning, "hint", hint)) }</div>
    </> }
}

fn navigation(model: &Model, learning: &Learning) -> Html {
    let page = |page: usize| Route::Material { address: learning.address.clone(), page }.fragment();
    let class = if learning.solved { "button primary" } else { "button" };
    let course = model.course.index.iter().flat_map(|index| index.lessons.iter().chain(&index.challenges));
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
    let share = is_won.then(|| button("Share the solution", "", Action::Share));
    let sandbox = button("Open in the sandbox", "quiet", Action::OpenInSandbox);
    html! { <>{ row(previous.into_iter().chain([next]).chain(share)) }{ row([link("All lessons", "button quiet", &Route::Learn.fragment()), sandbox, listing::toggle(model.listing.is_in_lesson)]) }</> }
}
