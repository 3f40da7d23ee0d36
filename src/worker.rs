//! The web worker. It does `work` a slice at a time, and listens to the page in between.
//! So it can also share the page's thread, where a browser allows no worker.

use std::cell::RefCell;
use std::task::Poll;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use js_sys::{Date, Uint8Array};
use wasm_bindgen::JsCast;
use web_sys::{Event, MessageEvent, MessagePort};

use crate::job::Job;
use crate::words::grouped;
use crate::work::{self, Answer, Reply, Request};

/// How long the worker computes before it reports and listens again.
const SLICE_MS: f64 = 60.0;

struct Running {
    ticket: u32,
    job: Job<Answer>,
    deadline: f64,
}

thread_local! {
    static RUNNING: RefCell<Option<Running>> = const { RefCell::new(None) };
    static PORT: RefCell<Option<MessagePort>> = const { RefCell::new(None) };
}

pub fn serve(port: MessagePort) {
    EventListener::new(&port, "message", receive).forget();
    port.start();
    PORT.set(Some(port));
}

fn reply(reply: &Reply) {
    let bytes = postcard::to_allocvec(reply).expect("a reply is plain data");
    PORT.with_borrow(|port| port.as_ref().map(|port| port.post_message(&Uint8Array::from(&bytes[..]))));
}

fn receive(event: &Event) {
    let bytes = Uint8Array::new(&event.unchecked_ref::<MessageEvent>().data()).to_vec();
    match postcard::from_bytes(&bytes).expect("the page is of the same release") {
        Request::Start { ticket, work, seconds } => {
            let job = Job::new(|meter| work::perform(work, meter));
            RUNNING.set(Some(Running { ticket, job, deadline: Date::now() + 1000.0 * f64::from(seconds) }));
            run_slice(ticket);
        }
        Request::Stop => RUNNING.set(None),
        errand => {
            if let Some(answer) = work::answer(errand) {
                reply(&answer);
            }
        }
    }
}

fn run_slice(ticket: u32) {
    let Some(mut running) = RUNNING.with_borrow_mut(|running| running.take_if(|running| running.ticket == ticket))
    else {
        return;
    };
    let slice_ends = Date::now() + SLICE_MS;
    while Date::now() < slice_ends {
        if let Poll::Ready(answer) = running.job.advance() {
            return reply(&Reply::Done { ticket, answer });
        }
    }
    let progress = running.job.progress();
    if Date::now() > running.deadline {
        return reply(&Reply::Done { ticket, answer: work::out_of_time(progress) });
    }
    let share = progress.total.map(|total| progress.done as f32 / total as f32);
    reply(&Reply::Progress { ticket, text: format!("{} {}", grouped(progress.done), progress.unit), share });
    RUNNING.set(Some(running));
    Timeout::new(0, move || run_slice(ticket)).forget();
}
