//! The page. `state` holds what is shown, `view` draws it, and `browser` talks to everything else.

mod api;
mod browser;
mod input;
mod state;
mod store;
mod view;

use yew::{Component, Context, Html};

pub fn start() {
    browser::failure::catch_panics(store::rescue);
    api::install();
    input::listen();
    store::update(state::App::wake);
    if let Some(root) = gloo::utils::document().get_element_by_id("app") {
        yew::Renderer::<Root>::with_root(root).render();
    }
    browser::work_offline();
}

struct Root;

impl Component for Root {
    type Message = ();
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        store::subscribe(context.link().callback(|()| ()));
        Self
    }

    fn view(&self, _: &Context<Self>) -> Html {
        store::read(view::page)
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        view::after_render();
    }
}
