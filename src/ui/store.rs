//! The one place where the page's state lives. Every change goes through [`update`].

use std::cell::{OnceCell, RefCell};
use std::pin::pin;
use std::rc::Rc;
use std::task::{Context, Waker};

use yew::Callback;

use super::state::App;

thread_local! {
    static APP: RefCell<App> = RefCell::new(App::new());
    static REDRAW: OnceCell<Callback<()>> = const { OnceCell::new() };
}

pub fn subscribe(redraw: Callback<()>) {
    REDRAW.with(|cell| cell.get_or_init(|| redraw).clone());
}

pub fn read<T>(look: impl FnOnce(&App) -> T) -> T {
    APP.with_borrow(look)
}

pub fn update(change: impl FnOnce(&mut App)) {
    let mut change = Some(change);
    apply(&mut |app| change.take().into_iter().for_each(|change| change(app)));
}

/// Not generic, so that the download holds one copy of it.
fn apply(change: &mut dyn FnMut(&mut App)) {
    APP.with_borrow_mut(|app| {
        change(app);
        app.settle();
    });
    if let Some(redraw) = REDRAW.with(|cell| cell.get().cloned()) {
        redraw.emit(());
        wasm_bindgen_futures::spawn_local(async { draw_now() });
    }
}

/// After a slow redraw Yew puts off the next one until a timer, which would leave the picture behind the state.
fn draw_now() {
    // The first poll does the work. Two flushes that went on waiting would wake each other for ever.
    let _ = pin!(yew::scheduler::flush()).poll(&mut Context::from_waker(Waker::noop()));
}

pub type Action = Rc<dyn Fn(&mut App)>;

pub fn callback<E>(action: Action) -> Callback<E> {
    Callback::from(move |_| apply(&mut |app| action(app)))
}

/// An event handler that changes the state.
pub fn on<E>(action: impl Fn(&mut App) + 'static) -> Callback<E> {
    callback(Rc::new(action))
}

/// The sandbox's run as a file, unless a panic struck in the middle of a change.
pub fn rescue() -> Option<String> {
    APP.try_with(|app| app.try_borrow().ok().map(|app| app.sandbox.file())).ok()?
}
