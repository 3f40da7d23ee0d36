//! The bar at the top: the views, and the sandbox's menus.

use yew::{Html, html};

use super::text::{datum, words};
use super::widgets::{Button, button, tag};
use crate::explain::rules_name;
use crate::model::{Action, Dialog, Model, Route};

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
            <a class="brand" href={Route::Front.fragment()} aria-label="Freeslot">{ datum("Freeslot") }</a>
            <nav aria-label="Views">{ for views.map(entry) }</nav>
            if matches!(model.route, Route::Sandbox | Route::Check) { { tools(model) } }
            { Button::new("?", "quiet help", Action::Show(Dialog::Help)).named("Help and keys").html() }
        </header>
    }
}

fn tools(model: &Model) -> Html {
    let setup = model.sandbox.history.setup();
    let rules = format!(
        "Rules: {}{}",
        rules_name(&setup.rules, setup.symmetric),
        if setup.symmetric { ", two waves" } else { "" }
    );
    let mut tools = vec![
        button("Examples", "quiet", Action::Show(Dialog::Examples)),
        button(&rules, "quiet rules", Action::Show(Dialog::Rules)),
        button("Share", "quiet", Action::Share),
    ];
    if model.route == Route::Sandbox {
        tools.push(Button::new("Present", "quiet roomy", Action::TogglePresenting).hinted("Key: F").html());
    }
    tag("div", "tools", tools)
}
