//! The line to the web worker, which is loaded on first use, and again after a failure.

use std::cell::RefCell;

use gloo::events::EventListener;
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use web_sys::{Event, MessageEvent, Worker};

use super::services::asset;
use crate::model::Action;
use crate::work::{Reply, Request};

struct Connection {
    worker: Worker,
    /// What waits for the worker to be ready. None once it is.
    backlog: Option<Vec<Vec<u8>>>,
    _listeners: [EventListener; 2],
}

thread_local! {
    static CONNECTION: RefCell<Option<Connection>> = const { RefCell::new(None) };
}

pub fn ask(request: &Request, dispatch: fn(Action)) {
    let Some(mut connection) = CONNECTION.take().or_else(|| connect(dispatch)) else {
        return dispatch(Action::WorkerFailed);
    };
    let bytes = postcard::to_allocvec(request).expect("a request is plain data");
    match &mut connection.backlog {
        Some(backlog) => backlog.push(bytes),
        None => post(&connection.worker, &bytes),
    }
    CONNECTION.set(Some(connection));
}

fn connect(dispatch: fn(Action)) -> Option<Connection> {
    let worker = Worker::new(&asset("worker-start.js")).ok()?;
    let listeners = [
        EventListener::new(&worker, "message", move |event| receive(event, dispatch)),
        EventListener::new(&worker, "error", move |_| fail(dispatch)),
    ];
    Some(Connection { worker, backlog: Some(Vec::new()), _listeners: listeners })
}

fn post(worker: &Worker, bytes: &[u8]) {
    let _ = worker.post_message(&Uint8Array::from(bytes));
}

fn receive(event: &Event, dispatch: fn(Action)) {
    let bytes = Uint8Array::new(&event.unchecked_ref::<MessageEvent>().data()).to_vec();
    match postcard::from_bytes(&bytes) {
        Ok(Reply::Ready) => CONNECTION.with_borrow_mut(|connection| {
            let Some(connection) = connection else { return };
            for bytes in connection.backlog.take().unwrap_or_default() {
                post(&connection.worker, &bytes);
            }
        }),
        Ok(reply) => dispatch(Action::Replied(Box::new(reply))),
        Err(_) => fail(dispatch),
    }
}

fn fail(dispatch: fn(Action)) {
    if let Some(connection) = CONNECTION.take() {
        connection.worker.terminate();
    }
    dispatch(Action::WorkerFailed);
}
