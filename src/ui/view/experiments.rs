//! The Experiments view.

use yew::Html;
use yew::virtual_dom::ListenerKind;

use super::check::working;
use super::element::{element, group, tag};
use super::fields::{choice_field, form, number_field, text_field};
use super::widgets::{Button, aside, button, markup, rectangle, row, svg, text};
use crate::experiment::{Chart, Experiment, Settings};
use crate::figure::Rect;
use crate::figure::chart::Drawing;
use crate::model::{Action, Form, Model, Purpose};
use crate::run::Daemon;
use crate::words::listed;
use crate::work::Answer;

pub fn view(model: &Model) -> Html {
    let tab = |experiment: Experiment| {
        Button::new(experiment.name(), "tab", Action::ShowExperiment(experiment))
            .pressed(model.experiment == experiment)
            .html()
    };
    let purpose = Purpose::Experiment(model.experiment);
    let (settings, result) = match model.answer(purpose) {
        Some(Answer::Measured { settings, charts, drawing, .. }) => {
            (settings.clone(), group([provenance(settings), result(charts, drawing)]))
        }
        _ => (
            Settings::new(model.experiment),
            aside(
                "Load is the number of messages offered to the chain in a round. Each point sums up that many seeded runs.",
            ),
        ),
    };
    let form = element("div", "", [form(fields(&settings), "Run", Form::Experiment)]).key(model.experiment.name());
    let parts = [
        tag("div", "row tabs", Experiment::ALL.map(tab)),
        text("h2", "", model.experiment.question()),
        group([form.html()]),
        working(model, purpose),
        result,
    ];
    tag("section", "box experiment", parts)
}

/// Printing a float would add its tables to the download.
fn load(settings: &Settings) -> String {
    let millionths = (settings.load * 1e6).round() as u32;
    let load = format!("{}.{:06}", millionths / 1_000_000, millionths % 1_000_000);
    load.trim_end_matches('0').trim_end_matches('.').into()
}

/// The form may have been changed since.
fn provenance(settings: &Settings) -> Html {
    let Settings { sizes, daemon, runs, seed, .. } = settings;
    let sizes = listed(sizes);
    let load = load(settings);
    aside(&format!("Measured for sizes {sizes}: {} daemon, load {load}, runs {runs}, seed {seed}.", daemon.name()))
}

fn fields(settings: &Settings) -> Vec<Html> {
    let sizes: Vec<String> = settings.sizes.iter().map(usize::to_string).collect();
    let daemons = Daemon::ALL.map(|daemon| (daemon.name().into(), daemon.name().into()));
    vec![
        text_field("Sizes", "sizes", &sizes.join(", ")),
        choice_field("Daemon", "daemon", daemons.into(), settings.daemon.name()),
        number_field("Load", "load", load(settings)),
        number_field("Runs", "runs", settings.runs),
        number_field("Seed", "seed", settings.seed),
    ]
}

/// The SVG comes from plotters, and holds no text of the user's.
pub fn chart(svg: &str, description: &'static str) -> Html {
    element("div", "chart", [markup(svg.into())]).role("img").named(description).html()
}

fn result(charts: &[Chart], drawing: &Drawing) -> Html {
    let mut targets = Vec::new();
    for (chart, places) in charts.iter().zip(&drawing.points) {
        for (series, (line, places)) in
            chart.series.iter().zip(places).enumerate().filter(|(_, (line, _))| line.kind.has_spread())
        {
            for (point, (spread, &place)) in line.points.iter().zip(places).enumerate() {
                let open = Action::ReplayPoint { series, point, run: spread.run };
                let label = format!("Open the median run of {}, point {} of {}", line.name, point + 1, chart.title);
                let target = rectangle(Rect::around(place, 18, 18), "target").role("button").attribute("tabindex", "0");
                targets.push(target.named(&label).on(ListenerKind::onclick, open).html());
            }
        }
    }
    let note = if targets.is_empty() {
        "These are formulas, not measurements."
    } else {
        "Points are medians, and bands reach from the least to the greatest run. Click a point to open its run in the sandbox."
    };
    let targets = svg("targets", (drawing.size.0 as i32, drawing.size.1 as i32), targets).role("group").named("Points");
    group([
        tag("div", "plot", [chart(&drawing.svg, "The experiment's charts; the CSV has their numbers"), targets.html()]),
        aside(note),
        row([button("Download CSV", "", Action::DownloadTable), button("Download SVG", "", Action::DownloadChart)]),
    ])
}
