//! The Check view: the three searches, on the sandbox's rules.

use yew::{Html, html};

use super::stage;
use super::widgets::{aside, button, choice_field, flag_field, form, number_field, row, tag, text};
use crate::check::{Hunt, Property};
use crate::explain::{rules_name, short};
use crate::protocol::{MessageId, Rule};
use crate::run::{Fate, Verdict};
use crate::scenario::limits::MAX_PAGE_PROCESSORS;
use crate::scenario::{Scenario, to_json};
use crate::ui::state::{App, Purpose};
use crate::words::counted;
use crate::worker::{Answer, Rules, Target, Task};

/// The goals that name a message are listed for this many at most.
const MESSAGES: usize = 30;

pub fn view(app: &App) -> Html {
    let setup = app.sandbox.history.setup();
    let search = |title: &str, description: &str, form: Html, purpose: Purpose| {
        tag("section", "box search", vec![text("h2", "", title), aside(description), form, outcome(app, purpose)])
    };
    let rules = rules_name(setup.repairs, setup.symmetric);
    let searches = vec![
        search(
            "Explore",
            "Tries every schedule from the configuration shown here, with its waiting sends, joins and leaves.",
            explore(app),
            Purpose::Explore,
        ),
        search(
            "Prove",
            &format!("Covers every start of a small chain, on an abstraction. Rules: {rules}."),
            prove(setup.symmetric),
            Purpose::Prove,
        ),
        search(
            "Hunt",
            &format!("Tries random starts and schedules, and shrinks a failure. Rules: {rules}."),
            hunt(setup.symmetric),
            Purpose::Hunt,
        ),
    ];
    html! { <>{ tag("div", "searches", searches) }{ stage::view(app) }</> }
}

fn start(app: &mut App, purpose: Purpose, task: Task) {
    let (setup, cursor) = (app.sandbox.history.setup(), app.sandbox.history.cursor());
    let waves = if setup.symmetric { ", two waves" } else { "" };
    let moment =
        if purpose == Purpose::Explore { format!(", after {}", counted(cursor, "event")) } else { String::new() };
    app.jobs.subjects[purpose as usize] =
        format!("Searched with rules {}{waves}{moment}.", rules_name(setup.repairs, setup.symmetric));
    app.jobs.start(purpose, task);
}

fn rules(app: &App, processors: usize) -> Rules {
    let setup = app.sandbox.history.setup();
    let names: Vec<&str> = setup.repairs.iter().map(|repair| repair.name()).collect();
    Rules {
        processors,
        symmetric: setup.symmetric,
        repairs: if names.is_empty() { "none".into() } else { names.join(",") },
    }
}

fn explore(app: &App) -> Html {
    let underway = app
        .sandbox
        .now()
        .monitor()
        .records()
        .filter(|(_, record)| matches!(record.fate(), Fate::Queued | Fate::InFlight));
    let mut messages: Vec<(MessageId, String)> =
        underway.map(|(id, record)| (id, format!("{} arrives at p{}", short(&record.data), record.to))).collect();
    messages.drain(..messages.len().saturating_sub(MESSAGES));
    let forwarding: Vec<&str> = Rule::ALL
        .into_iter()
        .filter(|rule| !rule.is_pif())
        .map(Rule::name)
        .chain(["B-Action", "F-Action", "Correction 1", "Correction 2"])
        .collect();
    let goals = ["a violation of SP".to_string(), "the longest schedule".into()].into_iter();
    let goals = goals
        .chain(forwarding.iter().map(|rule| format!("{rule} fires")))
        .chain(messages.iter().map(|(_, label)| label.clone()));
    form(vec![choice_field("Look for", "goal", goals.collect(), 0)], "Explore", move |app, fields| {
        let target = match fields.choice("goal") {
            0 => Target::Violation,
            1 => Target::Longest,
            index if index - 2 < forwarding.len() => Target::Fires(forwarding[index - 2].into()),
            index => Target::Arrives(messages.get(index - 2 - forwarding.len()).ok_or("That message is gone.")?.0.0),
        };
        start(
            app,
            Purpose::Explore,
            Task::Explore { scenario: to_json(&Scenario::past(&app.sandbox.history)), target },
        );
        Ok(())
    })
}

fn prove(symmetric: bool) -> Html {
    let cases = [(Property::Safety, "safety"), (Property::Liveness, "liveness")].into_iter();
    let cases: Vec<(Property, usize, String)> = cases
        .flat_map(|(property, name)| {
            (2..=property.most_processors(symmetric)).map(move |n| (property, n, format!("{name}, {n} processors")))
        })
        .collect();
    form(
        vec![choice_field("Property", "case", cases.iter().map(|(.., label)| label.clone()).collect(), 1)],
        "Prove",
        move |app, fields| {
            let &(property, processors, _) = cases.get(fields.choice("case")).ok_or("Choose a property.")?;
            start(
                app,
                Purpose::Prove,
                Task::Prove { rules: rules(app, processors), liveness: property == Property::Liveness },
            );
            Ok(())
        },
    )
}

fn hunt(symmetric: bool) -> Html {
    let mut fields = vec![
        number_field("Processors", "processors", 4),
        number_field("Runs", "runs", Hunt::DEFAULT_RUNS),
        number_field("Seed", "seed", 0),
    ];
    fields.push(if symmetric { Html::default() } else { flag_field("Joins and leaves", "churn", false) });
    form(fields, "Hunt", |app, fields| {
        // Joins may add four, and the counterexample has to fit on the stage.
        let processors = fields.number("processors", 2..=MAX_PAGE_PROCESSORS as u64 - 4)? as usize;
        let (runs, seed) = (fields.number("runs", 1..=1_000_000_000)?, fields.number("seed", 0..=u64::MAX)?);
        start(
            app,
            Purpose::Hunt,
            Task::Hunt { rules: rules(app, processors), churn: fields.flag("churn"), seed, runs },
        );
        Ok(())
    })
}

/// A task's progress, or what it has found.
pub fn outcome(app: &App, purpose: Purpose) -> Html {
    let running = app.jobs.running.as_ref().filter(|running| running.purpose == purpose).map(|running| {
        let bar = html! { <progress aria-label="Progress" max="1000" value={running.share.map(|share| ((share * 1000.0) as u32).to_string())} /> };
        row(vec![bar, button("Stop", "", |app| app.jobs.stop()), text("span", "muted", &running.progress)])
    });
    let found = match app.jobs.answer(purpose) {
        Some(Answer::Found { verdict, summary, run }) => {
            let class = match verdict {
                Verdict::Ok => "verdict kept",
                Verdict::Incomplete => "verdict",
                _ => "verdict broken",
            };
            let open = run
                .clone()
                .map(|run| button("Open in the sandbox", "primary", move |app| app.open_or_complain("that run", &run)));
            [text("p", class, verdict.name()), aside(&app.jobs.subjects[purpose as usize])]
                .into_iter()
                .chain(summary.iter().map(|sentence| text("p", "", sentence)))
                .chain(open)
                .collect()
        }
        Some(Answer::Failed(reason)) => text("p", "broken", reason),
        _ => Html::default(),
    };
    html! { <>{ running }<div class="outcome" role="status">{ found }</div></> }
}
