//! The lessons and challenges that ship. Reading one plays it, and checks its claims on the engine.

use freeslot::lesson::builtin::{self, Index};
use freeslot::lesson::markup::{Span, mentions, spans};
use freeslot::lesson::{self, Activity, Judgement, Material, Task};
use freeslot::run::{Daemon, Event};
use freeslot::scenario::Scenario;

use crate::{file, path};

fn index() -> Index {
    Index::read(&file("static/learn/index.json")).unwrap()
}

fn source(id: &str) -> String {
    file(&format!("static/learn/{id}.json"))
}

fn judge(start: &Scenario, task: &Task, moves: &[Event]) -> Judgement {
    task.judge(start, &Scenario::new(start.setup.clone(), [&start.events, moves].concat()))
}

fn assert_terms_are_known(text: &str) {
    for span in spans(text) {
        assert!(!matches!(span, Span::Term { term, .. } if index().meaning(term).is_none()), "{span:?}");
    }
}

#[test]
fn the_index_lists_every_file_under_its_own_title() {
    let index = index();
    assert_eq!(
        std::fs::read_dir(path("static/learn")).unwrap().count(),
        index.lessons.len() + index.challenges.len() + 1
    );
    let challenges: Vec<_> = builtin::challenges()
        .into_iter()
        .map(|challenge| (challenge.id, challenge.title, Some(challenge.grade)))
        .collect();
    assert_eq!(
        challenges,
        index.challenges.into_iter().map(|listing| (listing.id, listing.title, listing.grade)).collect::<Vec<_>>()
    );
}

#[test]
fn every_lesson_plays_to_its_end_with_the_learner_acting_on_each_page() {
    for listing in index().lessons {
        let (Material::Lesson(lesson), warnings) = lesson::read(&source(&listing.id)).unwrap() else {
            panic!("{} is no lesson", listing.id)
        };
        assert_eq!((&lesson.id, &lesson.title, warnings), (&listing.id, &listing.title, Vec::new()));
        for page in &lesson.pages {
            for text in [&page.text, &page.explanation] {
                assert_terms_are_known(text);
            }
            let start = page.scenario.end().unwrap();
            assert!(
                mentions(&page.text).0.iter().all(|&buffer| start.configuration().locate(buffer).is_some()),
                "{}",
                page.text
            );
            match page.activity.as_ref().unwrap() {
                Activity::Do(task) => assert!(
                    !task.goal.holds(&start)
                        && matches!(judge(&page.scenario, task, &task.solution), Judgement::Won { .. })
                ),
                Activity::Ask { choices, .. } => {
                    assert!(choices.len() > 1 && choices.iter().all(|choice| choice.right || !choice.why.is_empty()))
                }
            }
        }
    }
}

#[test]
fn every_challenge_is_won_by_its_solution_and_not_by_a_wrong_one() {
    for challenge in builtin::challenges() {
        let start = &challenge.scenario;
        let task = &challenge.task;
        assert_terms_are_known(&challenge.text);
        assert_eq!(judge(start, task, &task.solution), Judgement::Won { steps: task.par() }, "{}", challenge.id);
        assert!(matches!(judge(start, task, &task.solution[..task.solution.len() - 1]), Judgement::Open(_)));
        let cheat = [&[Event::Send { from: 0, to: 1, data: "extra".into() }], &task.solution[..]].concat();
        assert!(matches!(judge(start, task, &cheat), Judgement::Void(_)));
        let mut altered = Scenario::new(start.setup.clone(), [&start.events[..], &task.solution].concat());
        altered.setup.routing_paused ^= true;
        assert!(matches!(task.judge(start, &altered), Judgement::Void(_)));
        let loses = |seed| {
            let mut execution = start.end().unwrap();
            let aimless: Vec<Event> =
                std::iter::from_fn(|| execution.advance(Daemon::Central, seed)).take(100).collect();
            !matches!(judge(start, task, &aimless), Judgement::Won { .. })
        };
        assert!((0..10).any(loses) && task.hints.len() >= 2, "{} wins itself", challenge.id);
    }
}

#[test]
fn a_false_claim_in_a_lesson_is_an_error_with_its_line() {
    for (id, from, to, expected) in [
        ("garbage", r#""buffers": 9"#, r#""buffers": 8"#, "does not bear out \"facts\""),
        (
            "garbage",
            r#""invalid_deliveries": 9"#,
            r#""invalid_deliveries": 8"#,
            "marked right, but the run shows otherwise",
        ),
        ("rush-hour", r#""steps": 7"#, r#""steps": 6"#, "no steps are left"),
        ("standoff", r#""verdict": "deadlock""#, r#""verdict": "lost""#, "does not reach the goal"),
    ] {
        let problem = lesson::read(&source(id).replace(from, to)).unwrap_err();
        assert!(problem.line().is_some_and(|line| line > 1) && problem.to_string().contains(expected), "{problem}");
    }
}
