//! Reads a lesson or a challenge, and plays it: a false claim or a solution that fails is an error.

use super::claim::Claim;
use super::material::{Activity, Challenge, Choice, Lesson, Material, Page};
use super::task::{Allowance, Judgement, Task};
use crate::figure::Hidden;
use crate::run::{Event, Execution};
use crate::scenario::json::{Document, Node, Object};
use crate::scenario::limits::MAX_PAGE_PROCESSORS;
use crate::scenario::{FORMAT, Problem, Scenario, read as scenarios};

const MAX_BYTES: usize = 1 << 20;
const MAX_PAGES: usize = 100;
/// Of the choices of a question, and of hints.
const MAX_OPTIONS: usize = 10;
/// Of the run on one page. Each page keeps its own copy.
const MAX_PAGE_EVENTS: usize = 5_000;

/// Whether a file is meant as a lesson or a challenge, rather than a scenario.
pub fn is_material(text: &str) -> bool {
    let has_own_field =
        |document: Document| document.root().is_ok_and(|root| root.peek("pages").or(root.peek("task")).is_some());
    Document::parse(text).is_ok_and(has_own_field)
}

pub fn read(text: &str) -> Result<(Material, Vec<Problem>), Problem> {
    if text.len() > MAX_BYTES {
        return Err(Problem::new(format!("a lesson file is larger than the limit of {} MB", MAX_BYTES >> 20)));
    }
    let document = Document::parse(text)?;
    let root = document.root()?;
    let material = if root.peek("task").is_some() {
        Material::Challenge(Box::new(challenge(root)?))
    } else {
        Material::Lesson(lesson(root)?)
    };
    Ok((material, document.warnings()))
}

/// A file that has been read, marked as format 2 if it edits the rules, so that no older release misreads it.
pub fn with_format(text: &str, material: &Material) -> String {
    let is_edited = (0..material.page_count()).any(|page| material.start(page).setup.rules.is_edited());
    let mut marked = text.to_string();
    if is_edited
        && let Ok(document) = Document::parse(text)
        && let Ok(root) = document.root()
    {
        let start = |node: Node| node.source().as_ptr().addr() - text.as_ptr().addr();
        match root.peek("format") {
            Some(old) => marked.replace_range(start(old)..start(old) + old.source().len(), &FORMAT.to_string()),
            None => marked.insert_str(start(root) + 1, &format!("\"format\": {FORMAT},")),
        }
    }
    marked
}

/// A run and its end, as the pages go on.
type Run = (Scenario, Execution);

fn extend((scenario, end): &mut Run, list: Node) -> Result<Vec<Event>, Problem> {
    let events = scenarios::replayed(list, end)?;
    scenario.events.extend(events.iter().cloned());
    check_size(scenario, list)?;
    Ok(events)
}

fn check_size(scenario: &Scenario, node: Node) -> Result<(), Problem> {
    if scenario.events.len() > MAX_PAGE_EVENTS || scenario.longest_chain() > MAX_PAGE_PROCESSORS {
        return Err(node
            .problem(format!("a run here has at most {MAX_PAGE_PROCESSORS} processors and {MAX_PAGE_EVENTS} events")));
    }
    Ok(())
}

fn start(node: Node) -> Result<Run, Problem> {
    let (scenario, end) = scenarios::scenario(node)?;
    check_size(&scenario, node)?;
    Ok((Scenario::new(scenario.setup, scenario.events), end))
}

fn challenge(node: Node) -> Result<Challenge, Problem> {
    let file = node.object(&["format", "id", "title", "grade", "text", "scenario", "task", "explain"])?;
    scenarios::check_format(&file)?;
    let mut run = start(file.require("scenario")?)?;
    Ok(Challenge {
        id: file.require("id")?.string()?,
        title: file.require("title")?.string()?,
        grade: file.optional("grade", |grade| grade.number("a grade", 1..=3))?.unwrap_or(1),
        text: file.require("text")?.string()?,
        explanation: file.optional("explain", Node::string)?.unwrap_or_default(),
        scenario: run.0.clone(),
        task: task(file.require("task")?, &mut run)?,
    })
}

fn lesson(node: Node) -> Result<Lesson, Problem> {
    let file = node.object(&["format", "id", "title", "pages"])?;
    scenarios::check_format(&file)?;
    let mut run = None;
    let mut hidden = Hidden::default();
    let pages = file.require("pages")?.list("pages", MAX_PAGES, |node| page(node, &mut run, &mut hidden))?;
    if pages.is_empty() {
        return Err(file.lacks("a first page"));
    }
    Ok(Lesson { id: file.require("id")?.string()?, title: file.require("title")?.string()?, pages })
}

fn page(node: Node, run: &mut Option<Run>, hidden: &mut Hidden) -> Result<Page, Problem> {
    let page = node.object(&["text", "scenario", "events", "hide", "facts", "ask", "task", "explain", "outcome"])?;
    *run = page.optional("scenario", start)?.or(run.take());
    let run = run.as_mut().ok_or_else(|| page.lacks("\"scenario\", which the first page needs,"))?;
    page.optional("events", |list| extend(run, list))?;
    *hidden = page.optional("hide", hide)?.unwrap_or(*hidden);
    let scenario = run.0.clone();
    verify(&page, "facts", &run.1)?;
    let activity = match (page.get("ask"), page.get("task")) {
        (Some(_), Some(both)) => return Err(both.problem("a page has \"ask\" or \"task\", not both")),
        (Some(node), None) => Some(ask(node, run)?),
        (None, Some(node)) => Some(Activity::Do(task(node, run)?)),
        (None, None) => None,
    };
    verify(&page, "outcome", &run.1)?;
    let explanation = page.optional("explain", Node::string)?.unwrap_or_default();
    Ok(Page { text: page.require("text")?.string()?, scenario, hidden: *hidden, activity, explanation })
}

fn verify(page: &Object, field: &str, execution: &Execution) -> Result<(), Problem> {
    match page.get(field) {
        Some(node) if !Claim::read(node)?.holds(execution) => {
            Err(node.problem(format!("the run does not bear out \"{field}\"")))
        }
        _ => Ok(()),
    }
}

fn hide(list: Node) -> Result<Hidden, Problem> {
    let parts = ["colours", "turns", "ext", "waves", "rules"];
    let named = list.list("parts of the stage", MAX_OPTIONS, |item| item.choice(&parts.map(|part| (part, part))))?;
    let [colours, turns, ext, waves, rules] = parts.map(|part| named.contains(&part));
    Ok(Hidden { colours, turns, ext, waves, rules, ..Hidden::default() })
}

fn ask(node: Node, run: &mut Run) -> Result<Activity, Problem> {
    let ask = node.object(&["question", "choices", "then"])?;
    let then = ask.optional("then", |list| extend(run, list))?.unwrap_or_default();
    let choice = |node: Node| {
        let choice = node.object(&["text", "right", "why", "means"])?;
        let right = choice.optional("right", Node::flag)?.unwrap_or(false);
        if choice.optional("means", Claim::read)?.is_some_and(|claim| claim.holds(&run.1) != right) {
            return Err(node.problem(format!(
                "this choice is marked {}, but the run shows otherwise",
                if right { "right" } else { "wrong" }
            )));
        }
        let why = if right {
            choice.optional("why", Node::string)?.unwrap_or_default()
        } else {
            choice.require("why")?.string()?
        };
        Ok(Choice { text: choice.require("text")?.string()?, right, why })
    };
    let choices = ask.require("choices")?.list("choices", MAX_OPTIONS, choice)?;
    if !choices.iter().any(|choice| choice.right) {
        return Err(ask.lacks("a choice marked \"right\""));
    }
    Ok(Activity::Ask { question: ask.require("question")?.string()?, choices, then })
}

fn task(node: Node, run: &mut Run) -> Result<Task, Problem> {
    let fields = node.object(&["aim", "goal", "allow", "pick", "miss", "hints", "solution"])?;
    let before = run.0.clone();
    let solution = fields.require("solution")?;
    let task = Task {
        aim: fields.require("aim")?.string()?,
        goal: Claim::read(fields.require("goal")?)?,
        allowance: fields.optional("allow", allowance)?.unwrap_or_default(),
        pick: fields.optional("pick", Node::flag)?.unwrap_or(false),
        miss: fields.optional("miss", Node::string)?.unwrap_or_default(),
        hints: fields.optional("hints", |list| list.list("hints", MAX_OPTIONS, Node::string))?.unwrap_or_default(),
        solution: extend(run, solution)?,
    };
    match task.judge(&before, &run.0) {
        Judgement::Won { .. } => Ok(task),
        Judgement::Open(_) => Err(solution.problem("this solution does not reach the goal")),
        Judgement::Void(why) => Err(solution.problem(format!("this solution does not count: {why}"))),
    }
}

fn allowance(node: Node) -> Result<Allowance, Problem> {
    let allow = node.object(&["steps", "sends", "faults", "routes", "changes"])?;
    let count = |field: &str| allow.optional(field, |count| count.number("a count", 0..=MAX_PAGE_EVENTS));
    let or_none = |field: &str| count(field).map(Option::unwrap_or_default);
    Ok(Allowance {
        steps: count("steps")?,
        sends: or_none("sends")?,
        faults: or_none("faults")?,
        routes: or_none("routes")?,
        changes: or_none("changes")?,
    })
}
