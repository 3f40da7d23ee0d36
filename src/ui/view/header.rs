//! The bar at the top: the views, and the sandbox's menus.

use yew::{Html, html};

use super::text::{datum, words};
use super::widgets::{Button, button, tag, text};
use crate::explain::rules_name;
use crate::model::{Action, Dialog, Model, Route};
use crate::scenario::limits::{MAX_PAGE_PROCESSORS, MIN_PROCESSORS};

pub fn view(model: &Model) -> Html {
    let section =
        if matches!(model.route, Route::Glossary | Route::Material { .. }) { &Route::Learn } else { &model.route };
    let views = [
        ("Learn", Route::Learn),
        ("Sandbox", Route::Sandbox),
        ("Check", Route::Check),
        ("Experiments", Route::Experiments),
    ];
    let entry = |(label, route): (&'static str, Route)| html! { <a href={route.fragment()} aria-current={(route == *section).then_some("page")}>{ words(label) }</a> };
    html! {
        <header>
            <a class="brand" href="#/" aria-label="Freeslot">{ datum("Freeslot") }</a>
            <nav aria-label="Views">{ for views.map(entry) }</nav>
            if matches!(model.route, Route::Sandbox | Route::Check) { { tools(model) } }
            { Button::new("?", "help", Action::Show(Dialog::Help)).named("Help and keys").html() }
        </header>
    }
}

fn tools(model: &Model) -> Html {
    let setup = model.sandbox.history.setup();
    let length = model.sandbox.now().configuration().chain.len();
    let resize = |label: &str, name: &'static str, processors: usize| {
        let button = Button::new(label, "quiet", Action::NewChain(processors)).named(name).hinted(name);
        button.enabled((MIN_PROCESSORS..=MAX_PAGE_PROCESSORS).contains(&processors)).html()
    };
    let size = tag("span", "", vec![words(&length.to_string()), text("span", "roomy", " processors")]);
    let rules = format!(
        "Rules: {}{}",
        rules_name(setup.repairs, setup.symmetric),
        if setup.symmetric { ", two waves" } else { "" }
    );
    let tools = vec![
        button("Examples", "", Action::Show(Dialog::Examples)),
        tag(
            "div",
            "stepper",
            vec![resize("−", "New shorter chain", length - 1), size, resize("+", "New longer chain", length + 1)],
        ),
        button(&rules, "rules", Action::Show(Dialog::Rules)),
        button("Share", "", Action::Share),
    ];
    tag("div", "tools", tools)
}
