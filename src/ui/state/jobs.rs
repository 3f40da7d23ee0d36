//! The page's side of the worker, which is loaded on first use.

use gloo::timers::callback::Timeout;
use gloo::worker::{Spawnable, WorkerBridge};

use super::{App, Route, Tab};
use crate::experiment::{Chart, Kind, Series, Spread};
use crate::figure::chart::Drawing;
use crate::run::{History, Tally, Verdict};
use crate::scenario::{Scenario, to_json};
use crate::ui::browser::{self, export};
use crate::ui::store;
use crate::worker::{Answer, Engine, Export, Reply, Request, Task};

/// gloo reports no errors of a worker, so a long silence is taken for its death.
const SILENCE_MS: u32 = 15_000;
const SEARCH_SECONDS: u32 = 300;
const CHART_POINTS: usize = 120;

/// Where on the page a task's answer belongs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Explore,
    Prove,
    Hunt,
    Experiment,
}

pub struct Running {
    pub purpose: Purpose,
    pub progress: String,
    pub share: Option<f32>,
}

#[derive(Default)]
pub struct Jobs {
    bridge: Option<WorkerBridge<Engine>>,
    watchdog: Option<Timeout>,
    ticket: u32,
    pub running: Option<Running>,
    answers: [Option<Answer>; 4],
    /// What each answer is about, since the sandbox may have moved on.
    pub subjects: [String; 4],
    /// The live chart, and the revision and width that were last asked for.
    pub chart: Option<Drawing>,
    chart_of: (u32, i32),
    is_drawing: bool,
    is_exporting: bool,
}

impl Jobs {
    pub fn answer(&self, purpose: Purpose) -> Option<&Answer> {
        self.answers[purpose as usize].as_ref()
    }

    fn send(&mut self, request: Request) {
        let spawn = || {
            let mut spawner = Engine::spawner();
            spawner.callback(|reply| store::update(|app| app.receive(reply)));
            spawner.with_loader(true).as_module(false).spawn(&browser::asset("worker_loader.js"))
        };
        self.bridge.get_or_insert_with(spawn).send(request);
        self.watch();
    }

    fn watch(&mut self) {
        let awaits = self.running.is_some() || self.is_drawing || self.is_exporting;
        self.watchdog = awaits.then(|| Timeout::new(SILENCE_MS, || store::update(App::mourn_worker)));
    }

    pub fn start(&mut self, purpose: Purpose, task: Task) {
        self.stop();
        if !matches!(task, Task::Replay { .. }) {
            self.answers[purpose as usize] = None;
        }
        self.running = Some(Running { purpose, progress: "starting".into(), share: None });
        let seconds = if purpose == Purpose::Experiment { u32::MAX } else { SEARCH_SECONDS };
        self.send(Request::Start { ticket: self.ticket, task, seconds });
    }

    pub fn stop(&mut self) {
        self.ticket += 1;
        if let Some(Running { purpose, progress, .. }) = self.running.take() {
            let summary = vec![format!("Stopped ({progress}), so nothing is established.")];
            self.answers[purpose as usize].get_or_insert(Answer::Found {
                verdict: Verdict::Incomplete,
                summary,
                run: None,
            });
            self.send(Request::Stop);
        }
    }
}

impl App {
    fn receive(&mut self, reply: Reply) {
        let jobs = &mut self.jobs;
        match (reply, &mut jobs.running) {
            (Reply::Exported(format, text), _) => {
                jobs.is_exporting = false;
                text.map_or_else(
                    |reason| self.complain(format!("The export failed: {reason}.")),
                    |text| hand_over(format, text),
                );
            }
            (Reply::Drawn(drawing), _) => (jobs.chart, jobs.is_drawing) = (Some(drawing), false),
            (Reply::Progress { ticket, text, share }, Some(running)) if ticket == jobs.ticket => {
                (running.progress, running.share) = (text, share)
            }
            (Reply::Done { ticket, answer }, &mut Some(Running { purpose, .. })) if ticket == jobs.ticket => {
                jobs.running = None;
                match answer {
                    Answer::Replayed(text) => self.open_or_complain("that run", &text),
                    answer => jobs.answers[purpose as usize] = Some(answer),
                }
            }
            _ => {}
        }
        self.jobs.watch();
    }

    fn mourn_worker(&mut self) {
        (self.jobs.bridge, self.jobs.running, self.jobs.is_drawing, self.jobs.is_exporting) =
            (None, None, false, false);
        self.complain("The background worker did not load, or has died. Your run is untouched, and Share can save it. Try again, or reload the page.");
    }

    /// Pictures show the moment at the cursor. The trace has the whole branch.
    pub fn export(&mut self, format: Export) {
        let history = &self.sandbox.history;
        let scenario = if let Export::Csv = format {
            Scenario::whole(history, Default::default())
        } else {
            Scenario::past(history)
        };
        self.jobs.is_exporting = true;
        self.jobs.send(Request::Export { scenario: to_json(&scenario), format });
    }

    pub(super) fn request_chart(&mut self) {
        let wanted = (self.sandbox.revision, self.width);
        if self.route == Route::Sandbox
            && self.tab == Tab::Chart
            && !self.jobs.is_drawing
            && self.jobs.chart_of != wanted
        {
            (self.jobs.chart_of, self.jobs.is_drawing) = (wanted, true);
            let width = if self.width < 1000 { self.width - 40 } else { self.width * 35 / 100 - 40 };
            self.jobs.send(Request::Draw {
                chart: live_chart(&self.sandbox.history),
                size: (width.clamp(280, 900) as u32, 210),
            });
        }
    }
}

fn hand_over(format: Export, text: String) {
    match format {
        Export::Svg => export::download("freeslot.svg", "image/svg+xml", &text),
        Export::Tikz => export::download("freeslot.tex", "text/x-tex", &text),
        Export::Csv => export::download("freeslot.csv", "text/csv", &text),
        Export::Png => wasm_bindgen_futures::spawn_local(async move {
            if export::download_png("freeslot.png", &text).await.is_err() {
                store::update(|app| app.complain("The browser could not make a PNG. The SVG has the same picture."));
            }
        }),
    }
}

fn live_chart(history: &History) -> Chart {
    let (line, cursor) = (history.line(), history.cursor());
    let samples =
        (1..=CHART_POINTS.min(cursor)).filter_map(|index| line.entry(index * cursor / CHART_POINTS.min(cursor) - 1));
    let samples: Vec<(u32, Tally)> =
        [(0, line.at(0).monitor().tally)].into_iter().chain(samples.map(|entry| (entry.steps, entry.tally))).collect();
    let series = |name: &str, read: fn(&Tally) -> u32| {
        let points = samples.iter().map(|(steps, tally)| Spread::exact(*steps as f32, read(tally) as f32)).collect();
        Series { name: name.into(), kind: Kind::Trace, points }
    };
    let series = vec![
        series("in buffers", |tally| tally.in_buffers),
        series("invalid delivered", |tally| tally.invalid_deliveries),
        series("valid delivered", |tally| tally.valid_deliveries),
        series("waves", |tally| tally.waves),
    ];
    Chart { title: String::new(), x_label: "step".into(), y_label: "count".into(), series }
}
