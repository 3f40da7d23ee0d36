//! The web worker. It runs searches and experiments, and draws charts and exports, off the page's thread.

mod messages;
mod tasks;

pub use messages::{Answer, Export, Reply, Request, Rules, Target, Task};

use std::task::Poll;

use gloo::timers::callback::Timeout;
use gloo::worker::{HandlerId, Registrable, Worker, WorkerScope};
use js_sys::Date;

use crate::job::Job;
use crate::words::grouped;

/// How long the worker computes before it reports and listens again.
const SLICE_MS: f64 = 60.0;

pub fn start() {
    Engine::registrar().register();
}

struct Running {
    ticket: u32,
    job: Job<Answer>,
    deadline: f64,
    client: HandlerId,
}

pub struct Engine {
    running: Option<Running>,
    next_slice: Option<Timeout>,
}

impl Worker for Engine {
    type Message = ();
    type Input = Request;
    type Output = Reply;

    fn create(_: &WorkerScope<Self>) -> Self {
        Self { running: None, next_slice: None }
    }

    fn received(&mut self, scope: &WorkerScope<Self>, request: Request, client: HandlerId) {
        match request {
            Request::Start { ticket, task, seconds } => {
                let deadline = Date::now() + 1000.0 * f64::from(seconds);
                self.running =
                    Some(Running { ticket, job: Job::new(|meter| tasks::perform(task, meter)), deadline, client });
                scope.send_message(());
            }
            Request::Stop => self.running = None,
            Request::Export { scenario, format } => {
                scope.respond(client, Reply::Exported(format, tasks::export(&scenario, format)))
            }
            Request::Draw { chart, size } => {
                scope.respond(client, Reply::Drawn(crate::figure::chart::draw(&[chart], size).unwrap_or_default()))
            }
        }
    }

    fn update(&mut self, scope: &WorkerScope<Self>, (): ()) {
        let Some(mut running) = self.running.take() else { return };
        let (Running { ticket, client, deadline, .. }, slice_ends) = (&running, Date::now() + SLICE_MS);
        let (ticket, client, deadline) = (*ticket, *client, *deadline);
        while Date::now() < slice_ends {
            if let Poll::Ready(answer) = running.job.advance() {
                return scope.respond(client, Reply::Done { ticket, answer });
            }
        }
        let progress = running.job.progress();
        if Date::now() > deadline {
            return scope.respond(client, Reply::Done { ticket, answer: tasks::out_of_time(progress) });
        }
        let share = progress.total.map(|total| progress.done as f32 / total as f32);
        scope.respond(
            client,
            Reply::Progress { ticket, text: format!("{} {}", grouped(progress.done), progress.unit), share },
        );
        let scope = scope.clone();
        (self.running, self.next_slice) = (Some(running), Some(Timeout::new(0, move || scope.send_message(()))));
    }
}
