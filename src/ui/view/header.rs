use yew::{Html, html};

use super::dialog;
use super::widgets::{Button, button, tag, text};
use crate::explain::rules_name;
use crate::scenario::limits::{MAX_PAGE_PROCESSORS, MIN_PROCESSORS};
use crate::ui::state::{App, Dialog, Route};

pub fn view(app: &App) -> Html {
    let section =
        if matches!(app.route, Route::Glossary | Route::Material { .. }) { &Route::Learn } else { &app.route };
    let views = [
        ("Learn", Route::Learn),
        ("Sandbox", Route::Sandbox),
        ("Check", Route::Check),
        ("Experiments", Route::Experiments),
    ];
    let entry = |(label, route): (&'static str, Route)| html! { <a href={route.fragment()} aria-current={(route == *section).then_some("page")}>{ label }</a> };
    html! {
        <header>
            <a class="brand" href="#/" aria-label="Freeslot"><span>{ "Freeslot" }</span></a>
            <nav aria-label="Views">{ for views.map(entry) }</nav>
            if matches!(app.route, Route::Sandbox | Route::Check) { { tools(app) } }
            { Button::new("?", "help", |app| app.show(Dialog::Help)).named("Help and keys").html() }
        </header>
    }
}

fn tools(app: &App) -> Html {
    let (setup, length) = (app.sandbox.history.setup(), app.sandbox.now().configuration().chain.len());
    let resize = |label: &str, name: &'static str, processors: usize| {
        let button = Button::new(label, "quiet", move |app| app.resize(processors)).named(name).hinted(name);
        button.enabled((MIN_PROCESSORS..=MAX_PAGE_PROCESSORS).contains(&processors)).html()
    };
    let size = tag("span", "", vec![length.to_string().into(), text("span", "roomy", " processors")]);
    let rules = format!(
        "Rules: {}{}",
        rules_name(setup.repairs, setup.symmetric),
        if setup.symmetric { ", two waves" } else { "" }
    );
    let tools = vec![
        button("Examples", "", |app| app.show(Dialog::Examples)),
        tag(
            "div",
            "stepper",
            vec![resize("−", "New shorter chain", length - 1), size, resize("+", "New longer chain", length + 1)],
        ),
        button(&rules, "rules", |app| app.show(Dialog::Rules)),
        button("Share", "", dialog::open_share),
    ];
    tag("div", "tools", tools)
}
